function [handle, code, name] = readfunction(state, tag, field)
%READFUNCTION Read the function in a field: its handle, the code that sets P.(FIELD), a name.
%   Only a text that starts with @( is compiled as code. Any other is a name or a file.

name = dgo.internal.app.typed(state, tag);
code = {};
if ~isempty(regexp(name, '^@\s*\(', 'once'))
    name = regexprep(name, '[\s;]+$', '');
    try
        handle = compile(name);
    catch
        dgo.internal.app.refuse(tag, ['This cannot be read as a function. Check its brackets ' ...
            'and operators.']);
    end
    code = {['P.' field ' = ' name ';']};
    return
end
[folder, file, extension] = fileparts(name);
if ~isempty(folder) && strcmp(extension, '.m') && isfile(name) && isvarname(file)
    listed = dir(name);
    addpath(listed.folder);
    if ~strcmp(found_at(file), fullfile(listed.folder, listed.name))
        dgo.internal.app.refuse(tag, '%s hides this file. Rename one of them.', found_at(file));
    end
    code = {['addpath(' dgo.internal.literal(listed.folder) ');']};
    name = file;
end
handle = dgo.internal.tohandle(regexprep(name, '^@', ''));
if ~isa(handle, 'function_handle')
    dgo.internal.app.refuse(tag, ['There is no such function. Type the name of one, pick its ' ...
        'file, or start with @(x), as in @(x) sum(x.^2).']);
end
name = regexprep(func2str(handle), '^@', '');
code{end + 1} = ['P.' field ' = @' name ';'];
end

function varargout = compile(varargin)
% No named variables here: in Octave the new function would capture them.
varargout = {str2func(varargin{1})};
end

function varargout = found_at(varargin)
% No named variables here: WHICH would find them instead of the function.
varargout = {which(varargin{1})};
end
