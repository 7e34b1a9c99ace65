function user = drive(search, user, monitor)
%DRIVE Evaluate the points that a search asks for, until it ends.
%   SEARCH is a jdgo.bridge.HostSearch, which documents the messages, or in a worker a
%   dgo.internal.workers.Job. No call of Java blocks for over 0.1 s, so Ctrl-C is noticed.
%   A request is 1 for the objective, 2 for the constraints and 3 for both.

% Some searches ask for only 3 points at a time, and in Octave every call takes microseconds, even
% that of FALSE or END. So the loop uses variables, and has the code for cheap objectives inline.
[points, iteration, done, has_header] = deal(1, 2, 3, Inf);
[f, handler, n, uniform] = deal(user.f, user.handler, user.n, false);
% Octave converts a sparse vector for Java by itself.
must_be_full = ~dgo.internal.isoctave();
no_values = [0; 0; 0];
reply = no_values;
while 1
    message = search.step(reply);
    if message(1) < has_header
        out = cellfun(f, num2cell(reshape(message, n, []), 1), 'UniformOutput', uniform, ...
            'ErrorHandler', handler);
        if cellfun('prodofsize', out) == 1 & cellfun('isclass', out, 'double') %#ok<AND2>
            reply = [-1, 0, 0, out{:}];
            if ~isreal(reply) || (must_be_full && issparse(reply))
                reply = dgo.internal.markcomplex(reply);
            end
        else
            reply = dgo.internal.encodebatch(search, user, 1, reshape(message, n, []), out, ...
                caught_errors(out));
        end
        continue
    end
    if message(3)
        dgo.internal.shownews(search, user.wording);
    end
    if message(2) == points
        X = reshape(message(6:end), n, []);
        if user.vectorized
            [reply, user] = dgo.internal.callvectorized(user, message(4), X);
            if ~isempty(reply)
                continue
            end
        end
        [out, failures, user] = dgo.internal.callpointwise(user, message(4), X, ...
            message(5) && ~user.vectorized);
        reply = dgo.internal.encodebatch(search, user, message(4), X, out, failures);
    elseif message(2) == done
        return
    else
        reply = no_values;
        if message(2) == iteration
            dgo.internal.checkstop(search, monitor, message);
        end
    end
end
end

function failures = caught_errors(out)
% The error handler of CELLFUN has put each skipped error in place of the point's value.
failures = cell(size(out));
for k = find(cellfun('isclass', out, 'struct'))
    if isfield(out{k}, 'dgo_failure')
        failures{k} = out{k}.dgo_failure;
    end
end
end
