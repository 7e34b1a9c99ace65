function host_speed()
%HOST_SPEED jDGO in Octave against the bare objective and NLopt's DIRECT, timed in turns.
%
% Octave only

n = 10;
evaluations = 50000;
shift = 1.2345;
f = @(x) 10 * n + sum((x - shift).^2 - 10 * cos(2 * pi * (x - shift)));
D = repmat([-5.12 5.12], n, 1);
X = 10.24 * (rand(n, evaluations) - 0.5);
OPTS = struct('maxevals', evaluations, 'showits', 0);
vectorized = setfield(OPTS, 'vectorized', true);
bare = @() cellfun(f, num2cell(X, 1));
peer = @(algorithm) nlopt_optimize(struct('algorithm', algorithm, 'lower_bounds', D(:, 1)', ...
    'upper_bounds', D(:, 2)', 'maxeval', evaluations, 'min_objective', f), zeros(1, n));

entrants = {
    'cellfun alone',         bare
    'NLopt GN_DIRECT',       @() peer(NLOPT_GN_DIRECT)
    'NLopt GN_DIRECT_L',     @() peer(NLOPT_GN_DIRECT_L)
    'DIRECT_GL',             @() DIRECT_GL(f, D, OPTS)
    'DIRECT',                @() DIRECT(f, D, OPTS)
    'DIRECT_GL, journal',    @() with_journal(f, D, OPTS)
    'DIRECT_GL, vectorized', @() DIRECT_GL(f, D, vectorized)
    'DIRECT, vectorized',    @() DIRECT(f, D, vectorized)};
seconds = in_turns(entrants(:, 2), 3, 7);
fprintf('\nOctave, n = %d, %d evaluations\n', n, evaluations);
fprintf('%-24s %8s %16s %14s\n', '', 'us/eval', 'this / cellfun', 'this / NLopt');
for k = 1:size(entrants, 1)
    fprintf('%-24s %8.2f %16.2f %14.2f\n', entrants{k, 1}, ...
        1e6 * median(seconds(k, :)) / evaluations, ...
        median(seconds(k, :) ./ seconds(1, :)), median(seconds(k, :) ./ seconds(2, :)));
end

fprintf('\n%-24s %14s %16s %22s\n', '', 'this / cellfun', 'points/iteration', 'extra us/iteration');
for name = {'DIRECT_restart', 'DIRECT_m', 'DIRECTl', 'DIRECT_rev', 'DIRECT_a', 'DIRMIN', 'PLOR', ...
        'glbSolve', 'glbSolve_sym', 'glbSolve_sym2', 'MrDIRECT', 'MrDIRECT075', 'Gb_glbSolve', ...
        'Aggressive_DIRECT', 'DIRECT_G', 'DIRECT_L'}
    % This run also warms up the JVM.
    [~, ~, ~, info] = dgo.solve(name{1}, f, D, OPTS);
    seconds = in_turns({bare, @() dgo.solve(name{1}, f, D, OPTS)}, 0, 3);
    fprintf('%-24s %14.2f %16.1f %22.0f\n', name{1}, median(seconds(2, :) ./ seconds(1, :)), ...
        evaluations / info.iterations, 1e6 * median(diff(seconds)) / info.iterations);
end
end

function seconds = in_turns(runs, warm_up, rounds)
seconds = zeros(numel(runs), warm_up + rounds);
for round = 1:warm_up + rounds
    for k = 1:numel(runs)
        started = tic();
        runs{k}();
        seconds(k, round) = toc(started);
    end
end
seconds = seconds(:, warm_up + 1:end);
end

function with_journal(f, D, OPTS)
OPTS.journal = [tempname() '.jsonl'];
DIRECT_GL(f, D, OPTS);
delete(OPTS.journal);
end
