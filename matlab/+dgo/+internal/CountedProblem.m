classdef CountedProblem < handle
    %COUNTEDPROBLEM Wraps a problem for a user's solver: counts calls, enforces limits, logs gains.
    %   The count is the larger of the objective's and the constraints' calls, so a point
    %   that the constraints rule out costs an evaluation, as in jDGO's algorithms. A point
    %   outside the bounds is counted, but never becomes the best point.

    properties (SetAccess = private)
        bounds
        gains = zeros(2, 0)
        % The limit that ended the solver, if any.
        limit = ''
    end

    properties (Access = private)
        problem
        user
        job
        started
        % How many points the objective and the constraints have received.
        calls = [0 0]
        best = Inf
    end

    methods
        function counter = CountedProblem(P, job)
            P = dgo.internal.sumofsquares(P);
            [~, user] = dgo.internal.describe(P);
            setup = struct('n', size(job.bounds, 1), 'vectorized', false, 'skip', false, ...
                'f', job.f, 'constraint', job.constraint);
            counter.user = dgo.internal.prepare(user, setup);
            if ~isstruct(P)
                P = struct();
            end
            counter.problem = P;
            counter.bounds = job.bounds;
            counter.job = job;
            counter.started = tic();
        end

        function P = wrapped(counter)
            % The problem as the solver receives it, without the known minimizer.
            P = rmfield(counter.problem, intersect(fieldnames(counter.problem), {'xmin'}));
            P.bounds = counter.bounds;
            P.globalmin = counter.job.globalmin;
            if ~isempty(counter.user.model)
                P.model = @(x) counter.model(x);
                return
            end
            P.f = @(x) counter.objective(x);
            if ~isempty(counter.user.constraint)
                P.constraint = @(x) counter.constraint(x);
            end
        end

        function count = count(counter)
            count = max(counter.calls);
        end

        function values = objective(counter, X)
            X = counter.columns(X);
            f = counter.user.f;
            values = zeros(1, size(X, 2));
            for k = 1:size(X, 2)
                counter.count_call(1);
                value = f(X(:, k));
                if ~isreal(value)
                    value = counter.without_complex(X(:, k), value);
                end
                values(k) = value;
                if values(k) < counter.best
                    counter.update_best(X(:, k), values(k), []);
                end
            end
        end

        function [g, h] = constraint(counter, x)
            counter.count_call(2);
            out = counter.outputs(x(:));
            [g, h] = out{2:3};
        end

        function [f, g, h] = model(counter, x)
            counter.count_call(1);
            out = counter.outputs(x(:));
            [f, g, h] = out{:};
            if f < counter.best
                counter.update_best(x(:), f, out);
            end
        end
    end

    methods (Access = private)
        function X = columns(counter, X)
            n = size(counter.bounds, 1);
            if numel(X) == n
                X = X(:);
            elseif size(X, 1) ~= n
                error('dgo:dimension', 'P.f takes a point of %d values, or such columns.', n);
            end
        end

        function count_call(counter, part)
            if counter.calls(part) >= counter.job.maxevals
                counter.limit = 'maxevals';
            elseif toc(counter.started) >= counter.job.maxtime
                counter.limit = 'maxtime';
            else
                counter.calls(part) = counter.calls(part) + 1;
                return
            end
            error('dgo:spent', 'The benchmark ends this run: %s is reached.', counter.limit);
        end

        function out = outputs(counter, x)
            out = cell(3, 1);
            if counter.user.outputs ~= 0
                [out, counter.user] = dgo.internal.callconstraints(counter.user, x, out);
            end
            for k = find(~cellfun('isreal', out'))
                out{k} = counter.without_complex(x, out{k});
            end
        end

        function value = without_complex(~, x, value)
            % A solver that differentiates by complex steps needs the complex value.
            if isreal(x) && isnumeric(value)
                value = dgo.internal.markcomplex(value);
            end
        end

        function update_best(counter, x, value, out)
            if ~isreal(value) || ~isfinite(value) || ~isreal(x) ...
                    || ~all(counter.bounds(:, 1) <= x & x <= counter.bounds(:, 2))
                return
            end
            if isempty(out)
                out = counter.outputs(x);
            end
            violations = [out{2}(:); counter.residual('A', 'b', x); ...
                abs(out{3}(:)); abs(counter.residual('Aeq', 'beq', x))];
            if all(violations <= counter.job.ept)
                counter.best = value;
                counter.gains(:, end + 1) = [counter.count(); value];
            end
        end

        function r = residual(counter, matrix, limits, x)
            r = [];
            if isfield(counter.problem, matrix) && ~isempty(counter.problem.(matrix))
                r = counter.problem.(matrix) * x - reshape(counter.problem.(limits), [], 1);
            end
        end
    end
end
