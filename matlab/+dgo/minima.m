function list = minima(info, radius)
%MINIMA The distinct minima among the samples of a run, best first.
%   LIST = dgo.minima(INFO) is a struct array with x and f, of at most 20
%   entries. INFO is the fourth output of a run with OPTS.samples = true.
%   After maximize, they are the maxima.
%
%   A feasible sample is listed if no better sample lies within RADIUS of it,
%   its 2n nearest neighbours are worse, and a worse sample lies between it
%   and the nearest better one. So each entry is the best sample of a basin
%   that the search has visited, not a proven minimum. dgo.minima(INFO, RADIUS)
%   sets the radius, as a fraction of each variable's sampled range (0.05).
%
%   Example:
%     P.f = @(x) (x(1)^2 - 1)^2 + x(2)^2;
%     OPTS = struct('maxevals', 3000, 'samples', true);
%     [~, ~, ~, info] = DIRECT_GL(P, [-2 3; -1 1], OPTS);
%     dgo.minima(info)
%
%   See also dgo.solve, dgo.plot.

if nargin < 1
    info = [];
end
samples = dgo.internal.samplesof(info);
if nargin < 2 || isempty(radius)
    radius = 0.05;
elseif ~isnumeric(radius) || ~isscalar(radius) || ~(radius > 0)
    error('dgo:samples', 'RADIUS must be a number above 0, such as 0.05.');
end
chosen = distinct(scaled(samples), rank_key(samples), double(radius));
found = struct('x', num2cell(samples.x(:, chosen), 1), 'f', num2cell(samples.f(chosen)));
if nargout > 0
    list = found;
    return
end
for k = 1:numel(found)
    fprintf('%2d  f = %-16.10g x = %s\n', k, found(k).f, mat2str(found(k).x', 6));
end
end

function U = scaled(samples)
U = samples.x;
U(samples.logscale, :) = log(abs(U(samples.logscale, :)));
low = min(U, [], 2);
range = max(U, [], 2) - low;
U = (U(range > 0, :) - low(range > 0, 1)) ./ range(range > 0, 1);
end

function key = rank_key(samples)
key = samples.f * (1 - 2 * samples.maximize);
key(samples.violation > 0) = Inf;
end

function chosen = distinct(U, key, radius)
most = 20;
most_tried = 2000;
[key, order] = sort(key);
U = U(:, order);
open = isfinite(key);
chosen = zeros(1, 0);
for tried = 1:most_tried
    k = find(open, 1);
    if isempty(k) || numel(chosen) == most
        break
    end
    squares = sum((U - U(:, k)).^2, 1);
    if k == 1 || is_basin(U, k, squares, radius)
        chosen(end + 1) = order(k);
    end
    open(squares <= radius^2) = false;
end
end

function yes = is_basin(U, k, squares, radius)
% The samples before k are the better ones, and SQUARES has all squared distances from k.
[to_better, better] = min(squares(1:k - 1));
worse = squares < to_better & squares > 0;
between = squares(worse) + sum((U(:, worse) - U(:, better)).^2, 1) < 0.75 * to_better;
yes = to_better > radius^2 && sum(worse) >= 2 * size(U, 1) && any(between);
end
