function [status, output] = run_octave(code)
%RUN_OCTAVE Run CODE in a fresh Octave that has jDGO and the test helpers on its path.
%   CODE is a text or a cell array of lines. It runs in the current folder. OUTPUT holds
%   both standard output and standard error.
%
% Octave only

needs('Octave', 'it starts a second host');
needs('POSIX', 'it starts a second host through a shell');
helpers = fileparts(mfilename('fullpath'));
root = fileparts(fileparts(fileparts(helpers)));
if iscell(code)
  code = strjoin(code(:)', newline());
end

script = [tempname() '.m'];
file = fopen(script, 'w');
cleanup = onCleanup(@() delete(script));
% The leading statement keeps code that starts with a function from being a function file.
fprintf(file, '1; %s\n', code);
fclose(file);

words = {fullfile(OCTAVE_EXEC_HOME(), 'bin', 'octave-cli'), '--norc', '--no-history', '--quiet', ...
         '--path', fullfile(root, 'matlab'), '--path', helpers, script};
quoted = strcat('''', strrep(words, '''', '''\'''''), '''');
[status, output] = system([strjoin(quoted, ' ') ' </dev/null 2>&1']);
end
