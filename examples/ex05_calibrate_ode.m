% Calibrate five rate constants, each known only to five decades, with their standard errors.
% The ODE solver throws an error for many of the trial values.

addpath(fullfile(fileparts(mfilename('fullpath')), 'models'));
truth = [2; 0.3; 0.8; 0.05; 0.02];
times = [0.25 0.5 1 2 3 5 8 12 20];
sigma = 0.01;
rng(1);
observed = enzyme_kinetics(truth, times) + sigma * randn(4, numel(times));

% The misfits, in standard deviations of the measurement.
P.residuals = @(k) (enzyme_kinetics(k, times) - observed) / sigma;
D = repmat([1e-3 1e2], 5, 1);
OPTS = struct('logscale', 1:5, 'onerror', 'skip', 'maxevals', 200, 'showits', 0);

[f_min, k, ~, info] = DIRECT_auto(P, D, OPTS);

f_truth = sum(sum(P.residuals(truth).^2));
fprintf('%s\n', info.report);
fprintf('The true constants %s have a sum of squares of %.2f.\n', mat2str(truth'), f_truth);
fprintf('%d evaluations, of which %d failed\n', info.evaluations, info.failed);
assert(f_min <= f_truth && all(abs(k - truth) < 4 * info.stderr));
