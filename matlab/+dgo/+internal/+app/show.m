function show(state, problem, number, starting)
%SHOW Show a problem with all its runs, and the run of this NUMBER (0 for none) in detail.
%   STARTING is a run that is about to begin: its live plots are set up.

if ~dgo.internal.app.issame(problem, state.shown)
    offer_views(state, problem);
end
[state.shown, state.selected] = deal(problem, number);
dgo.internal.app.showresult(state);
numbers = dgo.internal.app.runsof(state, problem);
names = arrayfun(@(k) sprintf('%d  %s', k, state.runs(k).algorithm), numbers, ...
    'UniformOutput', false);
histories = arrayfun(@(k) best_values(state.runs(k)), numbers, 'UniformOutput', false);
globalmin = problem.globalmin;
if nargin > 3
    names{end + 1} = sprintf('%d  %s', numel(state.runs) + 1, starting.algorithm);
    histories{end + 1} = [0 1 NaN 0];
    globalmin = starting.globalmin;
elseif number > 0
    globalmin = state.runs(number).globalmin;
end
curves = show_progress(state, histories, names, globalmin);
coordinates = dgo.internal.app.showmap(state);
if nargin > 3
    state.texts.message = 'Running...';
    state.live = struct('curve', curves(end), 'globalmin', globalmin, 'rows', zeros(0, 4), ...
        'trail', trail(state.ui.map, coordinates), 'coordinates', coordinates, ...
        'points', zeros(2, 0), 'clock', [], 'wait', 0.15, 'drawing', 0);
end
end

function progress = best_values(run)
% After repeats the result is a mean, which only the history has.
progress = run.history;
if isfield(run.info, 'samples') && ~isfield(run.info, 'spread')
    progress = run.info;
end
end

function offer_views(state, problem)
% A view that calls the user's own functions is drawn only when they pick it.
n = size(problem.D, 1);
if n == 2 && all(problem.D(:, 1) < problem.D(:, 2))
    [texts, views] = deal({'Contour and partition', 'Contour and samples', 'Contour', ...
        'Surface', 'Partition'});
    if ~problem.library
        texts = [{'Partition'}, strcat({'Contour', 'Surface'}, ' (2,500 calls)')];
        views = {'Partition', 'Contour and partition', 'Surface'};
    end
    state.views = repmat({[1 2]}, size(views));
else
    pairs = [1:n - 1; 2:n]';
    if n > 2 && n <= 8
        pairs = nchoosek(1:n, 2);
    end
    state.views = [num2cell(pairs, 2)', num2cell(1:n)];
    state.views = state.views(~cellfun('isempty', state.views));
    [texts, views] = deal(cellfun(@samples_name, state.views, 'UniformOutput', false));
end
state.gridded = [];
dgo.internal.app.fillmenu(state.ui.view, texts, views, {});
end

function name = samples_name(variables)
if isscalar(variables)
    name = sprintf('Values over x%d', variables);
else
    name = sprintf('Samples in x%d and x%d', variables);
end
end

function curves = show_progress(state, histories, names, globalmin)
most = 6;
ax = state.ui.progress;
curves = [];
if isempty(histories)
    dgo.internal.plots.prepareaxes(ax, 'Evaluations', 'Best value');
    set(ax, 'XTick', [], 'YTick', [], 'XLim', [0 1], 'YLim', [0 1]);
    text(0.5, 0.5, 'Press Run', 'Parent', ax, 'HorizontalAlignment', 'center', ...
        'Color', [0.4 0.4 0.4]);
else
    recent = max(numel(names) - most + 1, 1):numel(names);
    [~, curves] = dgo.internal.plots.convergence(ax, histories(recent), names(recent), ...
        globalmin, 'below');
end
end

function handle = trail(ax, coordinates)
handle = [];
if ~isempty(coordinates)
    handle = line('Parent', ax, 'XData', NaN, 'YData', NaN, 'Color', 'k', 'Marker', 'o', ...
        'MarkerSize', 5, 'MarkerFaceColor', dgo.internal.plots.colour(5), 'Tag', 'trail');
end
end
