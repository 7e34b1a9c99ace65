function varargout = DIRECT_GLc(varargin)
%DIRECT_GLc Global minimum under general constraints, without derivatives.
%   DIRECT_GL that first seeks a feasible point, and needs no penalty weight.
%
%   F_MIN = DIRECT_GLc(P, D) minimizes P.f over D(:, 1) <= x <= D(:, 2).
%   P.f is a handle or a name. It takes a column and returns a real
%   number; NaN or Inf means that the point has no value.
%
%   The constraints are g <= 0 and h = 0 for [g, h] = P.constraint(x), or g
%   alone; P.A*x <= P.b; and P.Aeq*x = P.beq. If one simulation gives it all,
%   pass [f, g, h] = P.model(x) in place of P.f and P.constraint: it runs
%   once for each point.
%
%   [F_MIN, X_MIN, HISTORY, INFO] = DIRECT_GLc(P, D, OPTS) also returns
%   the best point, a row [iteration, evaluations, f_min, seconds] for each
%   iteration, and in INFO.message why the search ended. Common options:
%     maxevals    maximum number of evaluations (100000)
%     maxits      maximum number of iterations (Inf)
%     maxtime     maximum time in seconds (Inf)
%     testflag    1: stop within tol (0.01) percent of globalmin (0)
%     x0          known good points, one per column, to evaluate first
%     logscale    indices of the variables to search on a log scale
%     integers    indices of the variables that take integer values
%     parallel    true, or the number of workers that evaluate points (false)
%     showits     1: print a line per iteration; 0: print nothing
%     vectorized  P.f takes points as columns and returns a row (false)
%     outputfcn   stop = outputfcn(state) after each iteration
%     journal     a file that records each evaluation; a rerun resumes
%     prior       past results to start from: a struct with x and f, or a journal
%     patience    stop after this many evaluations without a gain (off)
%     ept         constraint tolerance (0)
%   For all options, type: help dgo.solve
%
%   Example:
%     P.f = @(x) abs(x(1) - 1) + abs(x(2) - 1) + (x(1) - x(2))^2;
%     P.constraint = @(x) x(1) + x(2) - 1;
%     [f, x] = DIRECT_GLc(P, [-5 5; -5 5], struct('maxevals', 2000))
%     % f is near 1, x near [0.5; 0.5]
%
%   Stripinis, Paulavicius and Zilinskas (2019), doi:10.1007/s00158-018-2181-2
%
%   See also dgo.solve, dgo.algorithms.

[varargout{1:max(nargout, 1)}] = dgo.solve('DIRECT_GLc', varargin{:});
end
