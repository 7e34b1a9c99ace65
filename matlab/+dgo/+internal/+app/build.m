function build(state)
%BUILD Make the figure and its controls, still hidden. dgo.internal.app.layout places them.

colours = dgo.internal.app.theme();
screen = get(0, 'ScreenSize');
extent = [1000 650];
state.figure = figure('Name', 'jDGO', 'NumberTitle', 'off', 'MenuBar', 'none', ...
    'ToolBar', 'none', 'Color', colours.paper, 'Visible', 'off', 'Tag', 'dgo.app', ...
    'IntegerHandle', 'off', 'HandleVisibility', 'off', 'Units', 'pixels', ...
    'Position', [max((screen(3:4) - extent) / 2, 1), extent], ...
    'CloseRequestFcn', @(~, ~) close_window(state));
dgo.internal.app.lighttheme(state.figure);
state.ui.side = uipanel(state.figure, 'Units', 'pixels', 'BorderType', 'none', ...
    'BackgroundColor', colours.side);
form(state, colours);
results(state, colours);
state.ui.map = axes('Parent', state.figure);
state.ui.progress = axes('Parent', state.figure);
end

function form(state, colours)
side = state.ui.side;
heading(state, side, 'problemhead', 'Problem');
heading(state, side, 'algorithmhead', 'Algorithm');
heading(state, side, 'optionshead', 'Limits and options');
for field = dgo.internal.app.fields()'
    [tag, style, label, tip] = field{:};
    add(state, side, tag, style, 'TooltipString', tip, 'String', ' ');
    if ~isempty(label)
        state.labels.(tag) = add_text(state, side, [tag 'label'], label);
    end
end
ui = state.ui;
set(ui.class, 'String', {'Box constraints', 'Linear constraints', 'Nonlinear constraints', ...
    'Engineering designs', 'Your own functions'}, ...
    'UserData', {'box', 'linear', 'nonlinear', 'engineering', 'own'});
set(ui.storage, 'String', {'dynamic', 'static'}, 'UserData', {[], 'static'});
set(ui.parallel, 'String', {'no', 'all cores', '2', '4', '8'}, 'UserData', {[], true, 2, 4, 8});
more = dgo.internal.app.moreoptions();
set(ui.moremenu, 'String', [{'More...'}; more(:, 1)]);
set(ui.testflag, 'String', 'Stop at', 'BackgroundColor', colours.side);
set(ui.objective, 'String', '@(x) (x(1) - 1)^2 + abs(x(2) + 2)');
set([ui.constraint, ui.more], 'String', '');
add(state, side, 'objectivefile', 'pushbutton', 'String', '...', 'TooltipString', 'Pick a file');
add(state, side, 'constraintfile', 'pushbutton', 'String', '...', 'TooltipString', 'Pick a file');
for tag = {'description', 'idea', 'dimensions', 'fault'}
    set(add_text(state, side, tag{1}, ''), 'ForegroundColor', colours.soft);
end
% Only a run may be interrupted, so that Stop gets through.
add(state, side, 'run', 'pushbutton', 'String', 'Run', 'FontWeight', 'bold', ...
    'BackgroundColor', colours.accent, 'ForegroundColor', colours.paper, 'Interruptible', 'on');
add(state, side, 'stop', 'pushbutton', 'String', 'Stop', 'Callback', @(~, ~) stop(state), ...
    'TooltipString', 'End the run after this iteration, and keep its result');
end

function results(state, colours)
main = state.figure;
heading(state, main, 'maphead', 'Search space');
heading(state, main, 'progresshead', 'Convergence');
heading(state, main, 'resultshead', 'Results');
add(state, main, 'view', 'popupmenu', 'String', {' '});
add(state, main, 'code', 'pushbutton', 'String', 'Show code');
add(state, main, 'workspace', 'pushbutton', 'String', 'To workspace');
add(state, main, 'csv', 'pushbutton', 'String', 'Save CSV');
add(state, main, 'clear', 'pushbutton', 'String', 'Clear');
state.ui.table = uitable(main, 'Tag', 'table', 'RowName', [], 'Data', cell(0, 8), ...
    'ColumnName', {'#', 'Problem', 'Algorithm', 'f_min', 'Evaluations', 'Iterations', ...
    'Seconds', 'Stop'}, 'FontUnits', 'pixels', 'Interruptible', 'off', ...
    'CellSelectionCallback', @(~, event) dgo.internal.app.act(state, 'table', event.Indices));
state.labels.xmin = add_text(state, main, 'xminlabel', 'x_min');
add(state, main, 'xmin', 'edit');
set(add_text(state, main, 'message', ''), 'ForegroundColor', colours.soft);
end

function handle = add(state, parent, tag, style, varargin)
colours = dgo.internal.app.theme();
handle = uicontrol(parent, 'Style', style, 'Tag', tag, 'Units', 'pixels', 'FontUnits', 'pixels', ...
    'ForegroundColor', colours.ink, 'BackgroundColor', colours.paper, 'Interruptible', 'off', ...
    'Callback', @(~, ~) dgo.internal.app.act(state, tag), varargin{:});
if ~strcmp(style, 'pushbutton')
    set(handle, 'HorizontalAlignment', 'left');
end
state.ui.(tag) = handle;
end

function handle = add_text(state, parent, tag, text)
handle = add(state, parent, tag, 'text', 'String', text, 'Callback', '');
if parent ~= state.figure
    set(handle, 'BackgroundColor', get(parent, 'BackgroundColor'));
end
end

function heading(state, parent, tag, text)
colours = dgo.internal.app.theme();
set(add_text(state, parent, tag, text), 'FontWeight', 'bold', 'ForegroundColor', colours.accent);
end

function stop(state)
if state.running
    state.stopping = true;
    set(state.ui.stop, 'String', 'Stopping...');
end
end

function close_window(state)
% During a run the figure is still needed: the run closes it when it ends.
state.closing = true;
stop(state);
if ~state.running
    delete(state.figure);
end
end
