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
    reason = in_handle(value);
elseif isjava(value) || (isobject(value) && ~isempty(meta.class.fromName(class(value))))
    reason = ['holds a ' class(value) ', which Octave cannot save. Give it plain data, or let ' ...
        'the function make the object and keep it in a persistent variable'];
end
end

function reason = in_handle(handle)
facts = functions(handle);
reason = '';
if strcmp(facts.type, 'nested')
    reason = ['is or holds the nested function ' facts.function ', which shares the variables ' ...
        'of its parent. Put that into a file of its own'];
elseif strcmp(facts.type, 'anonymous')
    captured = facts.workspace{1};
    reason = dgo.internal.workers.transfererror(captured);
    % Skip this check if an object is captured: its methods cannot be found on the path by name.
    if isempty(reason) && ~any(cellfun(@isobject, struct2cell(captured)))
        reason = in_calls(handle);
    end
end
end

function reason = in_calls(handle)
% An anonymous function is saved as text, so a worker finds only the functions on the path.
reason = '';
for name = dgo.internal.callednames(handle)
    if ~is_public(name{1}, handle)
        reason = sprintf(['calls %s, which is a subfunction, nested, private or not defined. ' ...
            'Put that into a file on the path, or capture its handle: g = @%s; @(x) g(x)'], ...
            name{1}, name{1});
        return
    end
end
end

function yes = is_public(name, handle)
head = strtok(name, '.');
kind = feval(@(varargin) exist(varargin{1}), head);
on_path = any(kind == [2 3 5]) || ~ischar(dgo.internal.tohandle(name));
yes = kind == 103 || ~isempty(meta.package.fromName(head)) ...
    || (on_path && isempty(dgo.internal.localfile(head, handle)));
end
