function found = localfile(name, handle)
%LOCALFILE The file of the local or private function that an anonymous function calls as NAME.
%   It is '' if there is none. Such a function hides one of the same name on the path.

files = unique(defining_files(handle));
toolbox = fileparts(fileparts(mfilename('fullpath')));
declaration = ['^\s*function\s([^=\n(%#]*=)?\s*' name '(?!\w|\s*=)'];
for file = files(~strncmp(files, toolbox, numel(toolbox)) & cellfun(@isfile, files))
    found = file{1};
    [folder, main] = fileparts(found);
    code = dgo.internal.validtext(fileread(found));
    if ~strcmp(main, name) && ~isempty(regexp(code, declaration, 'once', 'lineanchors'))
        return
    end
    found = [folder filesep() 'private' filesep() name '.m'];
    if isfile(found)
        return
    end
end
found = '';
end

function files = defining_files(handle)
facts = functions(handle);
files = {facts.file};
if ~isempty(facts.file)
    return
end
% Octave does not report the file, except in the stack of an error. A call with one input too
% many raises that error before any of the user's code runs.
if nargin(handle) >= 0 && ~isempty(refused_call(@(x) x))
    frames = refused_call(handle);
    frames = frames(1);
else
    frames = dbstack('-completenames');
end
files = {frames.file};
end

function frames = refused_call(handle)
frames = [];
inputs = cell(1, nargin(handle) + 1);
try
    handle(inputs{:});
catch failure
    frames = failure.stack;
end
end
