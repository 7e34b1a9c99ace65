function layout(state)
%LAYOUT Position all controls, plots and any error message for the window's size.
%   Lengths here are pixels of a 1000-by-650 window, measured from the top left. In a larger
%   window the controls grow a little, and the plots take the remaining space.

extent = get(state.figure, 'Position');
scale = max(min([extent(3) / 1000, extent(4) / 650, 1.3]), 0.7);
page = struct('scale', scale, 'width', extent(3) / scale, 'height', extent(4) / scale);
side = 356;
set(state.ui.side, 'Position', [1, 1, round(side * scale), extent(4)]);
form(state, page, side);
results(state, page, side);
end

function form(state, page, side)
ui = state.ui;
own = strcmp(dgo.internal.app.chosen(ui.class), 'own');
source = {{'problem'}};
if own
    source = {{'objective', 'objectivefile'}, {'constraint', 'constraintfile'}};
end
rows = [{{'problemhead'}, {'class'}}, source, {{'n', 'dimensions'}, {'lower'}, {'upper'}, ...
    {'description'}, {'algorithmhead'}, {'algorithm'}, {'idea'}, {'optionshead'}, ...
    {'maxevals', 'maxits'}, {'maxtime', 'maxdeep'}, {'globalmin', 'tol', 'testflag'}, ...
    {'ep', 'ept'}, {'storage', 'parallel'}, {'more', 'moremenu'}}];
shown = {'off', 'on'};
set([ui.objective, ui.objectivelabel, ui.objectivefile, ui.constraint, ui.constraintlabel, ...
    ui.constraintfile], 'Visible', shown{1 + own});
set([ui.problem, ui.problemlabel], 'Visible', shown{2 - own});

margin = 14;
width = side - 2 * margin;
buttons = page.height - margin - 32;
fault = dgo.internal.app.wrap(state.texts.fault, width, 7);
% The two descriptions have a fixed height, so that the fields stay in place. They shrink only to
% make room for an error message or an explanation.
spare = floor((buttons - 20 - 29 * (numel(rows) - 2)) / 15) - numel(fault);
room = struct('description', min(4 - 2 * own, floor(spare / 2)));
room.idea = min(4, spare - room.description);
top = 4;
noted = find(cellfun(@(row) any(strcmp(state.noted, row)), rows), 1);
set(ui.fault, 'Visible', shown{1 + ~isempty(noted)});
for k = 1:numel(rows)
    tag = rows{k}{1};
    if isfield(room, tag)
        top = top + paragraph(state, page, tag, [margin, top, width], room.(tag));
    elseif endsWith(tag, 'head')
        put(page, ui.(tag), [margin, top + 5, width, 20], 14);
        top = top + 29;
    else
        entries(state, page, rows{k}, [margin, top, width]);
        top = top + 29;
    end
    if isequal(k, noted)
        top = top + paragraph(state, page, 'fault', [margin, top, width], numel(fault));
    end
end
put(page, ui.run, [margin, buttons, width / 2 - 4, 32], 13);
put(page, ui.stop, [margin + width / 2 + 4, buttons, width / 2 - 4, 32], 13);
end

function entries(state, page, tags, place)
ui = state.ui;
[left, top, right] = deal(place(1), place(2), place(1) + place(3));
start = left + 93;
short = 78;
if isfield(state.labels, tags{1})
    label(page, state.labels.(tags{1}), [left, top, 86]);
else
    % The last control of the row stands in place of a label.
    put(page, ui.(tags{end}), [left, top, 89, 23]);
    tags(end) = [];
end
if isscalar(tags)
    put(page, ui.(tags{1}), [start, top, right - start, 23]);
elseif endsWith(tags{2}, 'file')
    put(page, ui.(tags{1}), [start, top, right - start - 30, 23]);
    put(page, ui.(tags{2}), [right - 26, top, 26, 23]);
elseif isfield(state.labels, tags{2})
    put(page, ui.(tags{1}), [start, top, short, 23]);
    label(page, state.labels.(tags{2}), [start + short + 11, top, 64]);
    put(page, ui.(tags{2}), [right - short, top, short, 23]);
else
    put(page, ui.(tags{1}), [start, top, short, 23]);
    label(page, ui.(tags{2}), [start + short + 11, top, right - start - short - 11]);
end
end

function results(state, page, side)
ui = state.ui;
margin = 14;
left = side + margin;
width = page.width - left - margin;
table = 22 + 23 * round(4 + max(page.height - 650, 0) / 200);
notes = page.height - margin - 30;
point = notes - 27;
head = point - 6 - table - 31;

first = round(0.53 * width);
put(page, ui.maphead, [left, 9, 112, 20], 14);
put(page, ui.view, [left + first - 200, 8, 190, 23]);
put(page, ui.progresshead, [left + first + 8, 9, 200, 20], 14);
state.frames.map = normalized(page, [left - 8, 34, first + 8, head - 38]);
state.frames.progress = normalized(page, [left + first, 34, width - first + 8, head - 38]);
state.frames.font = floor(10 * page.scale);
dgo.internal.app.refit(state);

put(page, ui.resultshead, [left, head + 3, 100, 20], 14);
tags = {'clear', 'csv', 'workspace', 'code'};
for k = 1:numel(tags)
    put(page, ui.(tags{k}), [left + width - 106 * k + 6, head, 100, 25]);
end
put(page, ui.table, [left, head + 31, width, table], 11);
weights = [24 104 118 94 76 66 58 72];
set(ui.table, 'ColumnWidth', num2cell(floor(weights / sum(weights) * (width * page.scale - 18))));
label(page, state.labels.xmin, [left, point, 48]);
put(page, ui.xmin, [left + 50, point, width - 50, 23]);
paragraph(state, page, 'message', [left, notes, width], 2);
end

function height = paragraph(state, page, tag, place, most)
lines = dgo.internal.app.wrap(state.texts.(tag), place(3), most);
height = 15 * max(most, 0) + 4;
put(page, state.ui.(tag), [place, max(15 * numel(lines), 1)]);
set(state.ui.(tag), 'String', strjoin(lines, newline()), 'TooltipString', state.texts.(tag));
end

function label(page, handle, place)
% MATLAB puts a text at the top of its control, and Octave in the middle.
put(page, handle, [place(1), place(2) + 3, place(3), 17]);
end

function put(page, handle, box, font)
if nargin < 4
    font = 12;
end
position = [box(1), page.height - box(2) - box(4), box(3), box(4)] * page.scale;
set(handle, 'Position', max(round(position), 1), 'FontSize', floor(font * page.scale));
end

function frame = normalized(page, box)
frame = [box(1), page.height - box(2) - box(4), box(3), box(4)] ...
    ./ [page.width, page.height, page.width, page.height];
end
