function addlegend(ax, handles, names, place)
%ADDLEGEND Add entries to the legend. PLACE is 'beside' or 'below' the axes.

entries = getappdata(ax, 'dgo_keys');
if isempty(entries)
    entries = struct('handles', [], 'names', {{}});
end
alive = isgraphics(entries.handles);
entries.handles = [entries.handles(alive), reshape(handles, 1, [])];
entries.names = [entries.names(alive), reshape(names, 1, [])];
setappdata(ax, 'dgo_keys', entries);
if isempty(entries.names)
    return
end
old = getappdata(ax, 'dgo_legend');
delete(old(isgraphics(old)));
% Octave lays a legend out anew for each property that is set later, which is slow.
look = arrangement(entries.names, place);
if dgo.internal.plots.isdark(ax)
    look = [look, {'Box', 'on', 'Color', [1 1 1], 'TextColor', [0 0 0]}];
else
    look = [look, {'Box', 'off'}];
end
box = legend(ax, entries.handles, entries.names, 'Interpreter', 'none', 'AutoUpdate', 'off', ...
    look{:});
setappdata(ax, 'dgo_legend', box);
setappdata(ax, 'dgo_place', place);
end

function look = arrangement(names, place)
[letters_in_a_row, names_in_a_column] = deal(55, 20);
if strcmp(place, 'beside')
    look = {'Location', 'northeastoutside'};
    columns = ceil(numel(names) / names_in_a_column);
else
    look = {'Location', 'southoutside', 'Orientation', 'horizontal'};
    columns = 1 + (sum(cellfun('length', names) + 6) > letters_in_a_row);
end
% MATLAB has had this property since R2018a.
if columns > 1 && (dgo.internal.isoctave() || ~verLessThan('matlab', '9.4'))
    look = [look, {'NumColumns', columns}];
end
end
