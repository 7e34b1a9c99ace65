function marksamples(ax, samples, variables)
%MARKSAMPLES Mark the feasible, infeasible and best samples, in one or two variables.

points = samples.x(variables, :);
if isscalar(variables)
    points(2, :) = samples.f;
end
frame(ax, samples, variables);
good = isfinite(samples.f) & samples.violation == 0;
key = samples.f * (1 - 2 * samples.maximize);
key(~good) = NaN;
[~, best] = min(key);
other = 'Infeasible';
if all(samples.violation(~good) == 0 | isnan(samples.violation(~good)))
    other = 'No value';
end
kinds = {
    other, ~good, {'Marker', 'x', 'MarkerSize', 4, 'Color', [0.62 0.25 0.47]}
    'Sample', good, {'Marker', '.', 'MarkerSize', 7, 'Color', [0.05 0.15 0.3]}
    'Best', best(good(best)), {'Marker', 'p', 'MarkerSize', 11, 'Color', 'k', ...
        'MarkerFaceColor', dgo.internal.plots.colour(5)}};
handles = [];
names = {};
for k = 1:size(kinds, 1)
    own = thinned(points(:, kinds{k, 2}), samples.logscale(variables));
    if ~isempty(own)
        handles = [handles, line('Parent', ax, 'XData', own(1, :), 'YData', own(2, :), ...
            'LineStyle', 'none', 'Tag', kinds{k, 1}, kinds{k, 3}{:})]; %#ok<AGROW>
        names{end + 1} = kinds{k, 1}; %#ok<AGROW>
    end
end
dgo.internal.plots.addlegend(ax, handles, names, 'below');
end

function frame(ax, samples, variables)
% A contour underneath is an image, which only linear axes can show.
linear = ~isempty(findobj(ax, 'Type', 'image'));
names = 'XY';
for k = 1:numel(variables)
    range = samples.bounds(variables(k), :);
    if range(1) < range(2)
        set(ax, [names(k) 'Lim'], range);
        if samples.logscale(variables(k)) && ~linear
            set(ax, [names(k) 'Scale'], 'log');
        end
    end
end
end

function points = thinned(points, logscale)
% Markers are slow to draw. If there are very many, keep one in each cell of a fine grid.
most = 5000;
cells = 400;
points = points(:, all(isfinite(points), 1));
if size(points, 2) > most
    scaled = points;
    scaled(logscale, :) = log(abs(points(logscale, :)));
    scaled = scaled - min(scaled, [], 2);
    scaled = round(cells * (scaled ./ max(max(scaled, [], 2), realmin)));
    [~, kept] = unique([cells + 1, 1] * scaled);
    points = points(:, kept);
end
end
