function connect()
%CONNECT Load jDGO's jar if necessary. If Java or the jar is missing, say how to get it.
%   The check is made on every call, because in MATLAB any change of the Java class path can
%   unload jDGO's classes.

if is_loaded()
    return
end
dgo.internal.startjava();
% Built-in functions only: parsing fullfile and its helpers would slow the first search.
here = mfilename('fullpath');
jar = [here(1:end - numel('+dgo/+internal/connect')) 'lib' filesep() 'jdgo.jar'];
if ~exist(jar, 'file')
    error('dgo:java', ['The Java core %s is missing. Build it in the folder of the checkout ' ...
        'with: mvn -q -DskipTests package'], jar);
end
variables = dgo.internal.savevariables();
javaaddpath(jar);
dgo.internal.restorevariables(variables);
[loaded, reason] = is_loaded();
if ~loaded
    error('dgo:java', 'Java cannot load %s (%s). It needs Java 8 or later. %s', ...
        jar, reason, cure());
end
end

function [loaded, reason] = is_loaded()
loaded = true;
reason = '';
try
    javaMethod('connect', 'jdgo.bridge.Requests', getenv('PATH'), getenv('PATHEXT'));
catch failure
    loaded = false;
    reason = failure.message;
end
end

function text = cure()
if dgo.internal.isoctave()
    text = ['If another version of jDGO was in use, start Octave again. If the name has ' ...
        'letters beyond ASCII, start with a UTF-8 locale such as LANG=C.UTF-8, or move jDGO.'];
else
    text = ['If MATLAB warned "not clearing java", clear the variables that hold Java objects, ' ...
        'and run: clear java. Or add the jar''s full name as a line to javaclasspath.txt in ' ...
        'prefdir, and restart MATLAB.'];
end
end
