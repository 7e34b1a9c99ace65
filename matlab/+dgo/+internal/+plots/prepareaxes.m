function ax = prepareaxes(ax, x_label, y_label)
%PREPAREAXES Clear the axes unless hold is on, and label them. For [], use the current axes.

if isempty(ax)
    dgo.internal.plots.needgraphics();
    ax = gca();
end
frame = frame_of(ax);
if ~ishold(ax)
    dgo.internal.plots.clearaxes(ax);
    set(ax, 'Box', 'on', 'Layer', 'top');
    grey = [0.25 0.25 0.25];
    if dgo.internal.plots.isdark(ax)
        % The data's colours are made for white. The labels lie outside, and keep the theme's.
        set(ax, 'Color', [1 1 1], 'GridColor', grey, 'MinorGridColor', grey);
    else
        set(ax, 'XColor', grey, 'YColor', grey, 'ZColor', grey);
    end
end
xlabel(ax, x_label);
ylabel(ax, y_label);
setappdata(ax, 'dgo_frame', frame);
end

function frame = frame_of(ax)
% The area for the plot with its labels and legend. It is kept from the last plot, unless the axes
% were moved.
last = getappdata(ax, 'dgo_fit');
if ~isempty(last) && isequal(last.position, get(ax, 'Position'))
    frame = last.frame;
else
    units = get(ax, 'Units');
    set(ax, 'Units', 'normalized');
    frame = get(ax, 'OuterPosition');
    set(ax, 'Units', units);
end
end
