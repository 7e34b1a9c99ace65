function clearaxes(ax)
%CLEARAXES Remove a plot from its axes, with its legend and its colour bar.

for name = {'dgo_legend', 'dgo_colorbar'}
    part = getappdata(ax, name{1});
    delete(part(isgraphics(part)));
    setappdata(ax, name{1}, []);
end
setappdata(ax, 'dgo_keys', []);
cla(ax, 'reset');
end
