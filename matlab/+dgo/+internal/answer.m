function [told, user] = answer(search, user, request, careful, X)
%ANSWER What the user's functions say about the first columns of X, as a search takes it.
%   The request is 1 for the objective, 2 for the constraints and 3 for both.

if user.vectorized
    [told, user] = dgo.internal.callatonce(user, request, X);
    if ~isempty(told)
        return
    end
    [out, failures, user] = dgo.internal.callinturn(user, request, X, false);
elseif request == 1 && ~careful
    % Workers come here. The host's own loop has these lines in dgo.internal.drive.
    out = cellfun(user.f, num2cell(X, 1), 'UniformOutput', false, 'ErrorHandler', user.handler);
    if all(cellfun('prodofsize', out) == 1) && all(cellfun('isclass', out, 'double'))
        told = [numel(out), 0, 0, out{:}];
        if isreal(told) && ~issparse(told)
            return
        end
    end
    failures = dgo.internal.failuresin(out);
else
    [out, failures, user] = dgo.internal.callinturn(user, request, X, careful);
end
told = dgo.internal.encodebatch(search, user, request, X, out, failures);
end
