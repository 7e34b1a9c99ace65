classdef Watchers < handle
    %WATCHERS The output functions of fmindirect, called as MathWorks' solvers call theirs.
    %   'init' comes with the first values, so that it costs no evaluation.

    properties (Access = private)
        handles
        shape
        begun = false
    end

    methods
        function watch = Watchers(given, shape)
            if ~iscell(given)
                given = {given};
            end
            watch.handles = cellfun(@dgo.internal.tohandle, given, 'UniformOutput', false);
            watch.shape = shape;
            if ~all(cellfun(@(f) isa(f, 'function_handle'), watch.handles))
                error('dgo:option', ['options.OutputFcn must be a function, ' ...
                    'stop = f(x, optimValues, state), or a cell of them.']);
            end
        end

        function stop = iteration(watch, state)
            stop = watch.begin(state) || watch.tell(state, 'iter');
        end

        function done(watch, state)
            watch.begin(state);
            watch.tell(state, 'done');
        end
    end

    methods (Access = private)
        function stop = begin(watch, state)
            stop = ~watch.begun && watch.tell(state, 'init');
            watch.begun = true;
        end

        function stop = tell(watch, state, stage)
            x = reshape(state.x, watch.shape);
            values = struct('iteration', state.iteration, 'funccount', state.evaluations, ...
                'funcCount', state.evaluations, 'fval', state.f, 'bestfval', state.f, 'bestx', x);
            stop = false;
            for k = 1:numel(watch.handles)
                f = watch.handles{k};
                inputs = {x, values, stage};
                if nargin(f) == 2
                    inputs = inputs(2:3);
                end
                stop = dgo.internal.calloutputfcn(f, inputs{:}) || stop;
            end
        end
    end
end
