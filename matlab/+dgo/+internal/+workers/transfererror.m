function reason = transfererror(value)
%TRANSFERERROR Why a value cannot be sent to a worker process, and the cure; '' if it can.
%
% Octave only

reason = '';
if isstruct(value)
    reason = dgo.internal.workers.transfererror(struct2cell(value));
elseif iscell(value)
    plain = cellfun('isnumeric', value) | cellfun('islogical', value) | cellfun('ischar', value);
    for k = reshape(find(~plain), 1, [])
        reason = dgo.internal.workers.transfererror(value{k});
        if ~isempty(reason)
            return
        end
    end
elseif isa(value, 'function_handle')
    reason = in_handle(functions(value));
elseif isjava(value) || (isobject(value) && ~isempty(meta.class.fromName(class(value))))
    reason = ['holds a ' class(value) ', which Octave cannot save. Give it plain data, or let ' ...
        'the function make the object and keep it in a persistent variable'];
end
end

function reason = in_handle(facts)
reason = '';
if strcmp(facts.type, 'nested')
    reason = ['is or holds the nested function ' facts.function ', which shares the variables ' ...
        'of its parent. Put that into a file of its own'];
elseif strcmp(facts.type, 'anonymous')
    captured = facts.workspace{1};
    reason = dgo.internal.workers.transfererror(captured);
    % Skip this check if an object is captured: its methods cannot be found on the path by name.
    if isempty(reason) && ~any(cellfun(@isobject, struct2cell(captured)))
        reason = in_calls(facts.function, fieldnames(captured));
    end
end
end

function reason = in_calls(text, variables)
% An anonymous function is saved as text, so a worker finds only the functions on the path.
reason = '';
text = regexprep(text, '(?<![\w)\]}.''])''[^'']*''|"([^"\\]|\\.)*"', '');
parameters = regexp(strjoin(regexp(text, '@\([^)]*\)', 'match')), '\w+', 'match');
for name = unique(regexp(text, '(?<![\w.])[A-Za-z_]\w*(\.[A-Za-z_]\w*)*', 'match'))
    head = strtok(name{1}, '.');
    if ~ismember(head, [variables', parameters, {'end'}]) && ~is_public(name{1}, head)
        reason = sprintf(['calls %s, which is a subfunction, nested, private or not defined. ' ...
            'Put that into a file on the path, or capture its handle: g = @%s; @(x) g(x)'], ...
            name{1}, name{1});
        return
    end
end
end

function yes = is_public(name, head)
kind = feval(@(varargin) exist(varargin{1}), head);
yes = kind == 103 || ~isempty(meta.package.fromName(head)) ...
    || ((any(kind == [2 3 5]) || ~ischar(dgo.internal.tohandle(name))) && ~is_hidden(head));
end

function yes = is_hidden(name)
% Whether a calling file has a local or private function of this name. A worker would call the
% public one instead.
frames = dbstack('-completenames');
files = unique({frames.file});
toolbox = fileparts(fileparts(fileparts(mfilename('fullpath'))));
yes = false;
for file = files(~strncmp(files, toolbox, numel(toolbox)) & cellfun(@isfile, files))
    [folder, main] = fileparts(file{1});
    code = fileread(file{1});
    declaration = ['^\s*function\s([^=\n(%#]*=)?\s*' name '(?!\w|\s*=)'];
    yes = yes || isfile(fullfile(folder, 'private', [name '.m'])) || (~strcmp(main, name) ...
        && ~isempty(regexp(code(code < 128), declaration, 'once', 'lineanchors')));
end
end
