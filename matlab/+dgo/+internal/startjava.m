function startjava()
%STARTJAVA Start the host's Java, or raise an error that gives the cure for this host.
%   Octave looks for Java only in JAVA_HOME and where it was when Octave was built. If that
%   fails and JAVA_HOME is not set, this sets it to the Java on the PATH.

reason = try_to_start();
if ~isempty(reason) && dgo.internal.isoctave() && isempty(getenv('JAVA_HOME'))
    home = java_on_path();
    if ~isempty(home)
        setenv('JAVA_HOME', home);
        reason = try_to_start();
    end
end
if ~isempty(reason)
    error('dgo:java', 'jDGO needs Java, which does not start (%s). %s', reason, cure());
end
end

function reason = try_to_start()
reason = '';
try
    javaMethod('getProperty', 'java.lang.System', 'java.version');
catch failure
    reason = failure.message;
end
end

function home = java_on_path()
home = '';
program = file_in_path(getenv('PATH'), {'java', 'java.exe'}); % Octave only
if ~isempty(program)
    home = fileparts(fileparts(canonicalize_file_name(program))); % Octave only
end
end

function text = cure()
if ~dgo.internal.isoctave()
    text = ['Start MATLAB without -nojvm. New releases ship no Java: install the add-on ' ...
        '"MATLAB Support for OpenJDK", or an OpenJDK and call jenv with its folder ' ...
        '(see mathworks.com/matlab-openjdk). Then restart MATLAB.'];
elseif ~feval('__have_feature__', 'JAVA')
    text = ['This Octave was built without Java support, as conda-forge''s is. Use another ' ...
        'build, such as Debian''s or Homebrew''s, or the Windows installer from octave.org.'];
else
    text = ['Install Java 8 or later (on Debian: apt-get install default-jre-headless). If ' ...
        'JAVA_HOME is set, it must name that Java''s folder. Then start Octave again.'];
end
end
