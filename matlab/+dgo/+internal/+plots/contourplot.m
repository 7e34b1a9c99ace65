function ax = contourplot(ax, gridded)
%CONTOURPLOT Draw the result of evaluategrid as filled contours.
%   The infeasible region is hatched, and points without a value are white.

ax = dgo.internal.plots.prepareaxes(ax, 'x_1', 'x_2');
[levels, colours] = dgo.internal.plots.bands(gridded.f);
image('Parent', ax, 'XData', gridded.x([1 end]), 'YData', gridded.y([1 end]), ...
    'CData', picture(gridded, levels, colours));
set(ax, 'XLim', gridded.x([1 end]), 'YLim', gridded.y([1 end]), 'YDir', 'normal');
add_colorbar(ax, gridded.f, levels, colours);

edges = zeros(2, 0);
for page = reshape(num2cell(cat(3, gridded.g, gridded.h), [1 2]), 1, [])
    edges = [edges, zero_line(gridded, page{1})]; %#ok<AGROW>
end
if ~isempty(edges)
    handle = line('Parent', ax, 'XData', edges(1, :), 'YData', edges(2, :), 'LineWidth', 1.5, ...
        'Color', dgo.internal.plots.colour(2), 'Tag', 'Constraint');
    dgo.internal.plots.addlegend(ax, handle, {'Constraint'}, 'below');
end
end

function rgb = picture(gridded, levels, colours)
pixels = 480;
f = refined(gridded.f, pixels);
band = ones(pixels);
for level = levels
    band = band + (f > level);
end
rgb = colours(band(:), :);
rgb(isnan(f), :) = 1;
if ~isempty(gridded.g)
    outside = refined(finite(gridded.g), pixels) > 0;
    stripes = mod((1:pixels)' - (1:pixels), 12) < 2;
    rgb(outside, :) = 0.35 * rgb(outside, :) + 0.65 * 0.94;
    rgb(outside & stripes, :) = 0.72;
end
rgb = uint8(255 * reshape(rgb, pixels, pixels, 3));
end

function fine = refined(coarse, pixels)
places = linspace(1, size(coarse, 1), pixels);
fine = interp1(interp1(coarse, places)', places)';
end

function g = finite(g)
limit = max([abs(g(isfinite(g))); 1]);
g(g > limit) = limit;
g(g < -limit) = -limit;
end

function points = zero_line(gridded, values)
points = zeros(2, 0);
if any(values(:) > 0) && any(values(:) <= 0)
    % The level realmin, unlike 0, also draws the edge of a constraint that returns only 0 or 1.
    points = contourc(gridded.x, gridded.y, finite(values), [realmin realmin]);
end
at = 1;
while at <= size(points, 2)
    count = points(2, at);
    points(:, at) = NaN;
    at = at + count + 1;
end
end

function add_colorbar(ax, f, levels, colours)
if all(isnan(f(:)))
    return
end
edges = [min(f(:)), levels, max(f(:))];
ticks = 0:1 + (numel(edges) > 7):numel(edges) - 1;
colormap(ax, colours);
set(ax, 'CLim', [0, numel(edges) - 1]);
strip = colorbar('peer', ax);
names = distinct_labels(edges(ticks + 1));
if dgo.internal.isoctave()
    set(strip, 'YTick', ticks, 'YTickLabel', names);
else
    set(strip, 'Ticks', ticks, 'TickLabels', names);
end
set(get(strip, 'Title'), 'String', 'f(x)', 'FontWeight', 'normal');
setappdata(strip, 'dgo_letters', max(cellfun('length', names)));
setappdata(ax, 'dgo_colorbar', strip);
end

function names = distinct_labels(values)
for digits = 3:8
    names = arrayfun(@(v) sprintf('%.*g', digits, v + 0), values, 'UniformOutput', false);
    if numel(unique(names)) == numel(unique(values))
        return
    end
end
end
