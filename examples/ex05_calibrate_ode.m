% Calibrate five rate constants, each known only to five decades, in one call. The ODE solver
% throws an error for many of the trial values.

addpath(fullfile(fileparts(mfilename('fullpath')), 'models'));
truth = [2; 0.3; 0.8; 0.05; 0.02];
times = [0.25 0.5 1 2 3 5 8 12 20];
sigma = 0.01;
rng(1);
observed = enzyme_kinetics(truth, times) + sigma * randn(4, numel(times));

% The negative log-likelihood, up to a constant.
P.f = @(k) sum(sum((enzyme_kinetics(k, times) - observed).^2)) / (2 * sigma^2);
D = repmat([1e-3 1e2], 5, 1);
OPTS = struct('logscale', 1:5, 'onerror', 'skip', 'polish', true, 'maxevals', 1500, 'showits', 0);

[f_min, k, ~, info] = DIRECT_GL(P, D, OPTS);

fprintf('fitted %s: negative log-likelihood %.2f\n', mat2str(k', 3), f_min);
fprintf('true   %s: negative log-likelihood %.2f\n', mat2str(truth', 3), P.f(truth));
fprintf('%d evaluations, of which %d failed\n', info.evaluations, info.failed);
assert(f_min <= P.f(truth));
