function ax = partition(ax, info)
%PARTITION Draw the final boxes or simplices of a run in two variables, and its samples.

samples = dgo.internal.samplesof(info);
if size(samples.bounds, 1) ~= 2
    error('dgo:plot', ['A partition needs two variables, but this run has %d: use ' ...
        'dgo.plot(''samples'', INFO).'], size(samples.bounds, 1));
elseif isempty(samples.regions)
    error('dgo:plot', ['This run kept no partition, because it broke off or made over 250,000 ' ...
        'regions: use dgo.plot(''samples'', INFO).']);
end
regions = samples.regions;
if size(regions, 1) == 4
    x = regions([1 3 3 1 1], :);
    y = regions([2 2 4 4 2], :);
else
    x = regions([1 3 5 1], :);
    y = regions([2 4 6 2], :);
end
x(end + 1, :) = NaN;
y(end + 1, :) = NaN;
ax = dgo.internal.plots.prepareaxes(ax, 'x_1', 'x_2');
line('Parent', ax, 'XData', x(:), 'YData', y(:), 'Color', [0.38 0.42 0.47], 'Tag', 'regions');
dgo.internal.plots.marksamples(ax, samples, [1 2]);
end
