% Spread a slow objective over workers. The result is the same, and arrives sooner.

% This imitates a simulation that takes 50 ms. The workers find it on the path.
P.f = @slow_simulation;
D = repmat([-5 5], 4, 1);
OPTS = struct('maxevals', 200, 'showits', 0);

started = tic();
[f_serial, x_serial] = DIRECT_GL(P, D, OPTS);
fprintf('serial:     f_min = %.6f in %.1f s\n', f_serial, toc(started));

% true gives a worker for each core. An objective that mostly waits can use more.
OPTS.parallel = 4;
started = tic();
[f_min, x_min] = DIRECT_GL(P, D, OPTS);
fprintf('4 workers:  f_min = %.6f in %.1f s\n', f_min, toc(started));

assert(isequal(x_min, x_serial));
fprintf('Both found x_min = %s\n', mat2str(x_min', 4));
