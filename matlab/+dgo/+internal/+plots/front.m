function ax = front(ax, F, knee)
%FRONT Draw a Pareto front, given as rows of objectives or as an INFO, and mark its knee.
%   Two or three objectives are the axes. With four, each point is a line across them.

if isstruct(F) && isscalar(F) && isfield(F, 'front')
    [F, knee] = deal(F.front.f', F.front.knee);
elseif isstruct(knee) && isscalar(knee) && isfield(knee, 'knee')
    knee = knee.knee;
end
if ~isnumeric(F) || ~isreal(F) || ~ismatrix(F) || (~isempty(F) && ~any(size(F, 2) == 2:4))
    error('dgo:plot', 'Give the F of paretodirect: a row of 2 to 4 objectives for each point.');
elseif ~isnumeric(knee) || numel(knee) > 1 || ~all(ismember(knee, 1:size(F, 1)))
    error('dgo:plot', 'Give the OUTPUT of the same call of paretodirect, or the row of the knee.');
end
if isempty(F)
    F = zeros(0, 2);
end
if size(F, 2) == 4
    ax = draw_lines(ax, double(F), knee);
else
    ax = draw_points(ax, double(F), knee);
end
title(ax, sprintf('Pareto front, points: %d', size(F, 1)));
end

function ax = draw_points(ax, F, knee)
ax = dgo.internal.plots.prepareaxes(ax, 'f_1', 'f_2');
if size(F, 2) == 3
    zlabel(ax, 'f_3');
    view(ax, 135, 25);
end
grid(ax, 'on');
draw(ax, F, 'front', 1, 'LineStyle', 'none', 'Marker', '.', 'MarkerSize', 10);
draw(ax, F(knee, :), 'knee', 2, 'LineStyle', 'none', 'Marker', 'o', 'MarkerSize', 10, ...
    'LineWidth', 2);
end

function ax = draw_lines(ax, F, knee)
ax = dgo.internal.plots.prepareaxes(ax, 'objective', 'fraction of its range');
set(ax, 'XTick', 1:4, 'XLim', [1 4], 'YLim', [0 1]);
least = min(F, [], 1);
scaled = (F - least) ./ max(max(F, [], 1) - least, realmin());
% One line with gaps is far quicker than a line for each point.
joined = @(rows) [repmat([1:4, NaN]', size(rows, 1), 1), ...
    reshape([rows, NaN(size(rows, 1), 1)]', [], 1)];
draw(ax, joined(scaled), 'front', 1);
draw(ax, joined(scaled(knee, :)), 'knee', 2, 'LineWidth', 3);
end

function draw(ax, points, tag, colour, varargin)
columns = num2cell(points, 1);
names = {'XData', 'YData', 'ZData'};
data = [names(1:numel(columns)); columns];
line('Parent', ax, data{:}, 'Tag', tag, 'Color', dgo.internal.plots.colour(colour), varargin{:});
end
