function stop = showprogress(state, progress)
%SHOWPROGRESS The output function of a run in the window: update the plots, and check Stop.
%   The pause between redraws grows with their cost, so that most time goes to the search.

live = state.live;
if isempty(live.rows) || ~isequaln(progress.f, live.rows(end, 3))
    live.rows(end + 1, :) = [progress.iteration, progress.evaluations, progress.f, 0];
    if ~isnan(progress.f) && ~isempty(live.trail)
        point = [progress.x; progress.f];
        live.points(:, end + 1) = point(live.coordinates);
    end
end
if toc(live.clock) >= live.wait
    live.clock = tic();
    draw(state, live, progress);
    live.drawing = live.drawing + toc(live.clock);
    live.wait = max(0.15, 4 * toc(live.clock));
end
state.live = live;
stop = state.stopping;
end

function draw(state, live, progress)
dgo.internal.plots.updatecurve(state.ui.progress, live.curve, ...
    [live.rows; progress.iteration, progress.evaluations, progress.f, 0], live.globalmin);
set(live.trail, 'XData', live.points(1, :), 'YData', live.points(2, :));
set(state.ui.message, 'String', sprintf('Iteration %d, %d evaluations, best value %.10g', ...
    progress.iteration, progress.evaluations, progress.f));
drawnow();
end
