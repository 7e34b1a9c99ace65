function drive(search, user, monitor)
%DRIVE Serve a search until it ends: bring it values, and take the next points.
%   No call of Java waits over 0.1 s, so Ctrl-C is noticed. The methods of
%   jdgo.bridge.HostSearch describe what goes to and fro.

% Octave takes microseconds for any call, even of FALSE, and some searches ask for 3 points a turn.
[points, iteration, done, quick_points] = deal(1, 2, 3, 4);
[f, handler, n, uniform] = deal(user.f, user.handler, user.n, false);
nothing = [0; 0; 0];
told = nothing;
while 1
    reply = search.step(told);
    if reply(2)
        dgo.internal.shownews(search);
    end
    if reply(1) == quick_points
        % As in dgo.internal.answer, but a call of that would cost DIRECTl a sixth more time.
        X = reshape(reply(5:end), n, []);
        out = cellfun(f, num2cell(X, 1), 'UniformOutput', uniform, 'ErrorHandler', handler);
        if cellfun('prodofsize', out) == 1 & cellfun('isclass', out, 'double') %#ok<AND2>
            told = [numel(out), 0, 0, out{:}];
            if isreal(told) && ~issparse(told)
                continue
            end
        end
        told = dgo.internal.encodebatch(search, user, 1, X, out, dgo.internal.failuresin(out));
    elseif reply(1) == points
        [told, user] = dgo.internal.answer(search, user, reply(3), reply(4), ...
            reshape(reply(5:end), n, []));
    elseif reply(1) == done
        return
    else
        told = nothing;
        if reply(1) == iteration
            dgo.internal.checkstop(search, monitor, reply);
        end
    end
end
end
