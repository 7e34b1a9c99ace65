function updatecurve(ax, curve, history, globalmin)
%UPDATECURVE Set a curve of a convergence plot to this history, and rescale the axes.

changes = [true; diff(history(:, 3)) ~= 0] & ~isnan(history(:, 3));
changes(end) = true;
x = max(history(changes, 2), 1);
y = history(changes, 3);
if ~isempty(globalmin)
    % A log scale cannot show a distance of 0, so draw it at the rounding error.
    least = eps(max(abs(globalmin), 1));
    y = abs(y - globalmin);
    y(y < least) = least;
end
dgo.internal.plots.steps(curve, x, y);
set(getappdata(curve, 'dgo_end'), 'XData', x(end), 'YData', y(end));
dgo.internal.plots.logaxis(ax, 'X', drawn(ax, 'XData'));
if ~isempty(globalmin)
    dgo.internal.plots.logaxis(ax, 'Y', drawn(ax, 'YData'));
end
end

function values = drawn(ax, property)
values = [];
for curve = reshape(findobj(ax, 'Tag', 'curve'), 1, [])
    values = [values, reshape(get(curve, property), 1, [])]; %#ok<AGROW>
end
end
