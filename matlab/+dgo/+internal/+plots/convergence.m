function [ax, curves] = convergence(ax, histories, names, globalmin, place)
%CONVERGENCE Draw the best value of each run against its evaluations, with the legend at PLACE.

[histories, names] = check(histories, names, globalmin);
y_label = 'Best value';
if ~isempty(globalmin)
    y_label = 'Distance from the known optimum';
end
ax = dgo.internal.plots.prepareaxes(ax, 'Evaluations', y_label);
earlier = numel(findobj(ax, 'Tag', 'curve'));
curves = [];
for k = 1:numel(histories)
    curves = [curves, dgo.internal.plots.curve(ax, earlier + k)]; %#ok<AGROW>
    % Mark the last point, so that a history of one row is visible too.
    own = get(curves(k), 'Color');
    setappdata(curves(k), 'dgo_end', line('Parent', ax, 'XData', NaN, 'YData', NaN, ...
        'Marker', 'o', 'MarkerSize', 4, 'LineStyle', 'none', 'Color', own, 'MarkerFaceColor', own));
    dgo.internal.plots.updatecurve(ax, curves(k), histories{k}, globalmin);
end
set(ax, 'XGrid', 'on', 'YGrid', 'on');
if ~isempty(names)
    dgo.internal.plots.addlegend(ax, curves, names, place);
end
end

function history = as_history(run)
% Samples give the best value after every evaluation; a history only now and then.
history = run;
if isstruct(run)
    samples = dgo.internal.samplesof(run);
    direction = 1 - 2 * samples.maximize;
    f = direction * samples.f(:);
    f(~isfinite(f) | samples.violation(:) ~= 0) = Inf;
    best = direction * cummin(f);
    best(isinf(best)) = NaN;
    history = [NaN(size(f)), (1:numel(f))', best, NaN(size(f))];
end
end

function [histories, names] = check(histories, names, globalmin)
if ~iscell(histories)
    histories = {histories};
end
histories = cellfun(@as_history, histories(:), 'UniformOutput', false);
valid = @(h) isnumeric(h) && isreal(h) && ismatrix(h) && ~isempty(h) && size(h, 2) == 4;
if isempty(histories) || ~all(cellfun(valid, histories))
    error('dgo:plot', ['RUNS must be the history of a run, with four columns, or its INFO ' ...
        'with samples, or a cell of such.']);
end
if isempty(names) && numel(histories) > 1
    names = arrayfun(@(k) sprintf('Run %d', k), 1:numel(histories), 'UniformOutput', false);
elseif ~isempty(names) && (ischar(names) || isa(names, 'string'))
    names = cellstr(names);
end
if ~isempty(names) && (~iscellstr(names) || numel(names) ~= numel(histories))
    error('dgo:plot', 'NAMES must be a cell with a text for each of the %d runs.', ...
        numel(histories));
end
if ~isempty(globalmin) && ~(isnumeric(globalmin) && isscalar(globalmin) ...
        && isreal(globalmin) && isfinite(globalmin))
    error('dgo:plot', 'GLOBALMIN is %s: give one finite number.', dgo.internal.inwords(globalmin));
end
end
