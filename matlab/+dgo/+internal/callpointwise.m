function [out, failures, user] = callpointwise(user, request, X, return_early)
%CALLPOINTWISE Call the user's functions for one column of X after the other.
%   OUT has the rows f, g and h, and FAILURES the errors, for the points that were
%   evaluated. With RETURN_EARLY it returns once 2 ms have passed, so that an expensive
%   value reaches the journal before the next evaluation starts.

count = size(X, 2);
out = cell(3, count);
failures = cell(1, count);
f = user.f;
wants_f = request ~= 2 && isempty(user.model);
wants_constraints = request ~= 1;
time_limit = 0.002 / return_early;
started = tic();
for k = 1:count
    field = 'f';
    try
        if wants_f
            out{1, k} = f(X(:, k));
        end
        if wants_constraints
            field = '';
            [out(:, k), user] = dgo.internal.callconstraints(user, X(:, k), out(:, k));
        end
    catch failure
        failures{k} = dgo.internal.classify(failure, field, user);
        if ~user.skip || failures{k}.usage
            break
        end
    end
    if toc(started) > time_limit
        break
    end
end
out = out(:, 1:k);
failures = failures(1:k);
end
