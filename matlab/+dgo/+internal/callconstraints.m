function [out, user] = callconstraints(user, x, out)
%CALLCONSTRAINTS Put the outputs of P.model or P.constraint into the cell {f; g; h}.
%   An anonymous function does not declare its number of outputs. So the first call asks for
%   all of them, then for fewer, and USER.outputs keeps the number that worked.

if isempty(user.model)
    handle = user.constraint;
    first = 2;
else
    handle = user.model;
    first = 1;
end
if user.outputs > 0
    [out{first:first + user.outputs - 1}] = handle(x);
    return
end
for last = 3:-1:first
    try
        [out{first:last}] = handle(x);
        user.outputs = last - first + 1;
        return
    catch failure
        if last == first || ~dgo.internal.lacksoutputs(failure)
            rethrow(failure);
        end
        % Octave has already run the function and assigned its one output: do not call it again.
        if last == first + 1 && ~isempty(out{first})
            user.outputs = 1;
            return
        end
    end
end
end
