function ax = surfaceplot(ax, gridded)
%SURFACEPLOT Draw the result of evaluategrid as a surface, grey where it is infeasible.

ax = dgo.internal.plots.prepareaxes(ax, 'x_1', 'x_2');
kept = unique(round(linspace(1, numel(gridded.x), 40)));
f = gridded.f(kept, kept);
[levels, colours] = dgo.internal.plots.bands(f);
rgb = colours(1 + sum(f(:) > reshape(levels, 1, []), 2), :);
grey = [0.82 0.82 0.82];
outside = [];
if ~isempty(gridded.g)
    outside = find(gridded.g(kept, kept) > 0);
    rgb(outside, :) = repmat(grey, numel(outside), 1);
end
[x1, x2] = meshgrid(gridded.x(kept), gridded.y(kept));
surface('Parent', ax, 'XData', x1, 'YData', x2, 'ZData', f, ...
    'CData', reshape(rgb, [size(f), 3]), 'EdgeColor', [0.42 0.48 0.55], 'LineWidth', 0.25);
zlabel(ax, 'f(x)');
set(ax, 'XLim', gridded.x([1 end]), 'YLim', gridded.y([1 end]), 'View', [azimuth(f), 35], ...
    'Box', 'off', 'Layer', 'bottom', 'XGrid', 'on', 'YGrid', 'on', 'ZGrid', 'on');
if ~isempty(outside)
    swatch = line('Parent', ax, 'XData', NaN, 'YData', NaN, 'LineStyle', 'none', 'Marker', 's', ...
        'MarkerSize', 9, 'Color', [0.42 0.48 0.55], 'MarkerFaceColor', grey);
    dgo.internal.plots.addlegend(ax, swatch, {'Infeasible'}, 'below');
end
end

function degrees = azimuth(f)
% View from the lowest quadrant, so that the slopes face the viewer and none is seen edge-on.
f(isnan(f)) = max(f(:));
half = floor(size(f, 1) / 2);
[near, far] = deal(1:half, size(f, 1) - half + 1:size(f, 1));
quarters = {f(near, near), f(near, far), f(far, far), f(far, near)};
[~, lowest] = min(cellfun(@(q) sum(q(:)), quarters));
degrees = -37.5 + 90 * (lowest - 1);
end
