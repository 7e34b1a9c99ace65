function fit(ax, frame, neighbour)
%FIT Arrange a plot with its labels, colour bar and legend inside a frame.
%   FRAME is a position in normalized units. Left to Octave, a legend outside the axes would
%   run off the figure. If NEIGHBOUR is given, the bottom edges of the two axes line up.

parent = getpixelposition(get(ax, 'Parent'));
pixels = parent([3 4 3 4]);
outer = frame .* pixels;
em = get(ax, 'FontSize') * 1.35;
% Left, bottom, right and top.
margin = em * [4.6 3.3 1.2 2];
if ~isequal(get(ax, 'View'), [0 90])
    margin(3) = 3 * em;
end
strip = part(ax, 'dgo_colorbar');
if ~isempty(strip)
    margin(3) = em * (2.3 + 0.55 * getappdata(strip, 'dgo_letters'));
end
[box, key, below] = legend_of(ax, pixels);
margin = margin + [0, below * key(4), (~below && ~isempty(box)) * (key(3) + 0.6 * em), 0];
if nargin > 2
    [~, other] = legend_of(neighbour, pixels);
    margin(2) = margin(2) + max(other(4) - key(4), 0);
end
inner = [outer(1:2) + margin(1:2), max(outer(3:4) - margin(1:2) - margin(3:4), 20)];
units = get(ax, 'Units');
set(ax, 'Units', 'normalized', 'Position', inner ./ pixels);
set(ax, 'Units', units);
if ~isempty(strip)
    set(strip, 'Units', 'normalized', ...
        'Position', [inner(1) + inner(3) + 0.7 * em, inner(2), 0.9 * em, inner(4)] ./ pixels);
end
if below
    left = max(inner(1) + (inner(3) - key(3)) / 2, outer(1));
    set(box, 'Position', [left, inner(2) - 3.3 * em - key(4), key(3:4)] ./ pixels);
elseif ~isempty(box)
    set(box, 'Position', [inner(1:2) + inner(3:4) + [0.8 * em, -key(4)], key(3:4)] ./ pixels);
end
setappdata(ax, 'dgo_fit', struct('frame', frame, 'position', get(ax, 'Position')));
end

function [box, place, below] = legend_of(ax, pixels)
box = part(ax, 'dgo_legend');
place = zeros(1, 4);
below = ~isempty(box) && strcmp(getappdata(ax, 'dgo_place'), 'below');
if ~isempty(box)
    set(box, 'Units', 'normalized');
    place = get(box, 'Position') .* pixels;
end
end

function handle = part(ax, name)
handle = getappdata(ax, name);
handle = handle(isgraphics(handle));
end
