function [reply, user] = callvectorized(user, request, X)
%CALLVECTORIZED Call the user's vectorized functions once for all columns of X.
%   REPLY is as in dgo.internal.encodereply. It is empty if the call threw an error and
%   errors are to be skipped: the caller then evaluates the points one by one.

count = size(X, 2);
out = cell(3, 1);
field = 'f';
try
    if request ~= 2 && isempty(user.model)
        out{1} = user.f(X);
    end
    if request ~= 1
        field = '';
        [out, user] = dgo.internal.callconstraints(user, X, out);
    end
catch failure
    failure = dgo.internal.classify(failure, field, user);
    if ~user.skip || failure.usage
        dgo.internal.raise(failure, X);
    end
    reply = [];
    return
end
f = out{1};
if request == 1 && isa(f, 'double') && isreal(f) && isvector(f) && numel(f) == count
    reply = [count; 0; 0; full(f(:))];
    return
end
f = [];
if request ~= 2
    f = by_point(out{1}, 1, user, X);
end
g = by_point(out{2}, 2, user, X);
h = by_point(out{3}, 3, user, X);
reply = [count; size(g, 1); size(h, 1); f(:); g(:); h(:)];
end

function value = by_point(value, row, user, X)
count = size(X, 2);
fault = dgo.internal.checkoutput(value, row, user, count);
if ~isempty(fault)
    dgo.internal.raise(fault, X);
end
if isempty(value)
    value = [];
else
    value = reshape(dgo.internal.markcomplex(value), [], count);
end
end
