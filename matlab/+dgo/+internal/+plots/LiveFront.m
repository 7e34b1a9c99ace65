classdef LiveFront < handle
    %LIVEFRONT Redraws the front of a running search, in a small fraction of its time.

    properties (Access = private)
        ax
        clock
        due = 0
    end

    methods
        function live = LiveFront()
            dgo.internal.plots.needgraphics();
            live.ax = gca();
            live.clock = tic();
        end

        function stop = update(live, ~, values, stage)
            % An output function. The search goes on if the user closes the figure.
            stop = false;
            began = toc(live.clock);
            if isgraphics(live.ax) && (began >= live.due || strcmp(stage, 'done'))
                hold(live.ax, 'off');
                dgo.plot(live.ax, 'front', values.fval, values.knee);
                drawnow();
                ended = toc(live.clock);
                live.due = ended + max(0.2, 4 * (ended - began));
            end
        end
    end
end
