function found = domain(P, D)
%DOMAIN Check P and D as a search does, and return the bounds and how to call the functions.

[described, user] = dgo.internal.describe(dgo.internal.sumofsquares(P));
setup = dgo.internal.request('domain', described, D);
[setup.n, setup.vectorized, setup.skip] = deal(size(setup.bounds, 1), false, false);
found = struct('bounds', setup.bounds, 'library', setup.library, ...
    'user', dgo.internal.prepare(user, setup));
for name = {'A', 'b', 'Aeq', 'beq'}
    found.(name{1}) = [];
    if isfield(described, name{1})
        found.(name{1}) = double(described.(name{1}));
    end
end
end
