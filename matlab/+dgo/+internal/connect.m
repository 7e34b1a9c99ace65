function connect()
%CONNECT Load jDGO's jar if necessary. If Java or the jar is missing, say how to get it.
%   The check is made on every call, because in MATLAB any change of the Java class path can
%   unload jDGO's classes.

if is_loaded()
    return
end
try
    javaMethod('getProperty', 'java.lang.System', 'java.version');
catch failure
    error('dgo:java', '%s', no_java(failure.message));
end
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
    error('dgo:java', ['Java cannot load %s (%s). It needs Java 8 or later. If the name has ' ...
        'letters beyond ASCII, start with a UTF-8 locale such as LANG=C.UTF-8, or move jDGO.'], ...
        jar, reason);
end
end

function [loaded, reason] = is_loaded()
loaded = true;
reason = '';
try
    javaMethod('ping', 'jdgo.bridge.Requests');
catch failure
    loaded = false;
    reason = failure.message;
end
end

function message = no_java(reason)
if dgo.internal.isoctave()
    cure = ['Install Java 8 or later (on Debian: apt-get install default-jre-headless), or set ' ...
        'JAVA_HOME to its folder, and start Octave again. Octave must be built with Java.'];
else
    cure = ['Start MATLAB without -nojvm. New releases ship no Java: install the add-on ' ...
        '"MATLAB Support for OpenJDK", or an OpenJDK and call jenv with its folder ' ...
        '(see mathworks.com/matlab-openjdk).'];
end
message = ['jDGO needs Java, which does not start (' reason '). ' cure];
end
