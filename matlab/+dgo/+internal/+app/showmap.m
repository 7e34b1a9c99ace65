function coordinates = showmap(state)
%SHOWMAP Draw the chosen view of the problem, with the selected run.
%   COORDINATES are the two entries of [x; f] that the axes show; [] for a surface.

ax = state.ui.map;
problem = state.shown;
chosen = lower(dgo.internal.app.chosen(state.ui.view));
variables = state.views{get(state.ui.view, 'Value')};
coordinates = [variables, repmat(size(problem.D, 1) + 1, 1, isscalar(variables))];
hold(ax, 'off');
if strcmp(chosen, 'surface')
    dgo.internal.plots.surfaceplot(ax, grid_values(state));
    coordinates = [];
elseif strncmp(chosen, 'contour', 7)
    dgo.internal.plots.contourplot(ax, grid_values(state));
    hold(ax, 'on');
end
if ~any(strcmp(chosen, {'surface', 'contour'}))
    info = selected_info(state);
    if endsWith(chosen, 'partition') && ~isempty(info.samples.regions)
        dgo.internal.plots.partition(ax, info);
    else
        dgo.internal.plots.projection(ax, info, variables);
    end
end
hold(ax, 'off');
end

function gridded = grid_values(state)
if isempty(state.gridded)
    try
        state.gridded = dgo.internal.plots.evaluategrid(state.shown.domain);
    catch failure
        % Leave this view, or every later redraw would call the failing function again.
        set(state.ui.view, 'Value', 1);
        rethrow(failure);
    end
end
gridded = state.gridded;
end

function info = selected_info(state)
% Without a run, an empty set of samples gives empty axes over the bounds.
D = state.shown.D;
info.samples = struct('x', zeros(size(D, 1), 0), 'f', zeros(1, 0), 'violation', zeros(1, 0), ...
    'logscale', false(size(D, 1), 1), 'maximize', false, 'bounds', D, 'regions', []);
if state.selected > 0 && isfield(state.runs(state.selected).info, 'samples')
    info = state.runs(state.selected).info;
end
end
