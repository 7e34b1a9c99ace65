% Compare three algorithms on the paper's 81 box instances, then compare your own solver
% with one of them.

% Library problems run entirely in Java, on all cores. The paper's budget is 2,000,000; add
% OPTS.out = 'runs.csv' to keep each run, so that a long benchmark can be resumed.
OPTS = struct('tol', 0.01, 'maxevals', 20000);
R = dgo.benchmark({'DIRECT', 'DIRECT_GL', 'BIRMIN'}, 'box', OPTS);

overall = R.table(strcmp({R.table.class}, 'all'));
[failed, best] = min([overall.failed]);
fprintf('\n%s fails least: on %d of %d.\n\n', overall(best).algorithm, failed, overall(best).runs);

% Your own solver is a handle that takes (P, D, OPTS). The benchmark counts its calls of P.f,
% and detects when it first reaches the target. Your own problem must state its minimum.
simplex = @(P, D, OPTS) fminsearch(P.f, mean(D, 2), optimset('Display', 'off'));
own = struct('name', 'kink', 'f', @(x) 1 + abs(x(1) - 1) + (x(2) + 2)^2, ...
    'bounds', [-5 5; -5 5], 'globalmin', 1);
dgo.benchmark({'BIRMIN', simplex}, {own, 'Branin', dgo.problem('Rastrigin', 2)}, OPTS);
