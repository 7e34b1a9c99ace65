classdef OutputFunctions < handle
    %OUTPUTFUNCTIONS The output functions of fmindirect, called as MathWorks' solvers do.
    %   The call with 'init' waits for the first values, so that it costs no extra
    %   evaluation.

    properties (Access = private)
        handles
        shape
        begun = false
        warned = false
    end

    methods
        function outputs = OutputFunctions(given, shape)
            outputs.handles = cellfun(@dgo.internal.tohandle, given, 'UniformOutput', false);
            outputs.shape = shape;
            if ~all(cellfun(@(f) isa(f, 'function_handle'), outputs.handles))
                error('dgo:option', ['options.OutputFcn must be a function, ' ...
                    'stop = f(x, optimValues, state), or a cell of them.']);
            end
        end

        function stop = iteration(outputs, state)
            stop = outputs.begin(state) || outputs.call_all(state, 'iter');
        end

        function done(outputs, state)
            % The search is over, so a number that is returned now stops nothing.
            outputs.warned = true;
            outputs.begin(state);
            outputs.call_all(state, 'done');
        end
    end

    methods (Access = private)
        function stop = begin(outputs, state)
            stop = ~outputs.begun && outputs.call_all(state, 'init');
            outputs.begun = true;
        end

        function stop = call_all(outputs, state, stage)
            x = reshape(state.x, outputs.shape);
            values = struct('iteration', state.iteration, 'funccount', state.evaluations, ...
                'funcCount', state.evaluations, 'fval', state.f, 'bestfval', state.f, 'bestx', x);
            front = dgo.internal.option(state, 'front', []);
            if ~isempty(front)
                x = front.x';
                values = rmfield(values, {'bestfval', 'bestx'});
                [values.x, values.fval, values.knee] = deal(x, front.f', front.knee);
            end
            stop = false;
            for k = 1:numel(outputs.handles)
                f = outputs.handles{k};
                inputs = {x, values, stage};
                if nargin(f) == 2
                    inputs = inputs(2:3);
                end
                [asked, outputs.warned] = dgo.internal.calloutputfcn(f, outputs.warned, inputs{:});
                stop = stop || asked;
            end
        end
    end
end
