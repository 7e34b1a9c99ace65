function [told, user] = answer(search, user, request, careful, X)
%ANSWER What the user's functions say about the first columns of X, as a search takes it.
%   The request is 1 for the objective, 2 for the constraints and 3 for both.

if user.vectorized
    [told, user] = dgo.internal.callatonce(user, request, X);
    if ~isempty(told)
        return
    end
end
[out, failures, user] = dgo.internal.callinturn(user, request, X, careful && ~user.vectorized);
told = dgo.internal.conclude(search, user, request, X, out, failures);
end
