function classified = classify(failure, field, user)
%CLASSIFY Turn an error into a struct, and tell a wrong signature from a failing model.
%   FIELD is 'f' for P.f, and empty for P.model or P.constraint. If the function could not
%   be called as jDGO calls it, the result is a dgo: error with usage = true, which
%   OPTS.onerror never skips.

classified = struct('message', failure.message, 'identifier', failure.identifier, 'usage', false);
classified.stack = failure.stack;
frames = {failure.stack.name};
ours = find(endsWith(frames, {'callpointwise', 'callvectorized', 'callconstraints'}), 1);
if isempty(ours)
    return
end
inner = frames(1:ours - 1);
named = sum(cellfun('isempty', strfind(inner, '@')) ...
    & cellfun('isempty', strfind(inner, 'anonymous')));
miscalled = dgo.internal.lacksoutputs(failure) || lacks_input(failure) || is_unset(failure);
% MATLAB reports an unset output in the caller's frame. Inside a named function it is a helper's.
own_frames = ~strcmp(failure.identifier, 'MATLAB:unassignedOutputs');
if ours > 1 && ~(named <= own_frames && miscalled)
    return
end
if isempty(field) && isempty(user.model)
    [field, kind, form] = deal('constraint', 'constraint', '[g, h] = constraint(x)');
elseif isempty(field)
    [field, kind, form] = deal('model', 'objective', '[f, g, h] = model(x)');
elseif ours == 1 && is_builtin(user.f)
    return
else
    [field, kind, form] = deal(user.field, 'objective', [user.returns ' = f(x)']);
end
classified.usage = true;
classified.identifier = ['dgo:' kind];
classified.message = sprintf(['P.%s returned nothing, or cannot be called (%s). It must be a ' ...
    'function on the path that works as %s.'], field, failure.message, form);
end

function yes = lacks_input(failure)
yes = strcmp(failure.identifier, 'MATLAB:TooManyInputs') ...
    || ~isempty(strfind(failure.message, 'called with too many inputs'));
end

function yes = is_unset(failure)
% Octave reports an output that was never set as undefined, in the line that declares it.
message = dgo.internal.validtext(failure.message);
line = regexp(message, '^''\w+'' undefined near line (\d+)', 'tokens', 'once');
yes = ~isempty(line) && exist(failure.stack(1).file, 'file') == 2;
if yes
    lines = regexp(dgo.internal.validtext(fileread(failure.stack(1).file)), '\n', 'split');
    yes = strncmp(strtrim(lines{min(str2double(line{1}), end)}), 'function ', 9);
end
end

function yes = is_builtin(handle)
% Compiled code has no stack frame, so an error inside it looks like a wrong call.
yes = any(exist(func2str(handle)) == [3 5]);
end
