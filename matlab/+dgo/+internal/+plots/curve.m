function handle = curve(ax, k)
%CURVE An empty line in the K-th of 28 styles. Both colour and dashes change with K.

dashes = {'-', '--', '-.', ':'};
handle = line('Parent', ax, 'XData', NaN, 'YData', NaN, 'Color', dgo.internal.plots.colour(k), ...
    'LineStyle', dashes{mod(k - 1, 4) + 1}, 'LineWidth', 1.5, 'Tag', 'curve');
end
