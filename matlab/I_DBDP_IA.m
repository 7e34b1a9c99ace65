function varargout = I_DBDP_IA(varargin)
%I_DBDP_IA Global minimum of a function in a box, without derivatives.
%   Halves like BIRECT; the best box of each of the 50n largest sizes.
%
%   F_MIN = I_DBDP_IA(P, D) minimizes P.f over D(:, 1) <= x <= D(:, 2).
%   P.f is a handle or a name. It takes a column and returns a real
%   number; NaN or Inf means that the point has no value.
%
%   [F_MIN, X_MIN, HISTORY, INFO] = I_DBDP_IA(P, D, OPTS) also returns
%   the best point, a row [iteration, evaluations, f_min, seconds] for each
%   iteration, and in INFO.message why the search ended. Common options:
%     maxevals    maximum number of evaluations (100000)
%     maxits      maximum number of iterations (Inf)
%     maxtime     maximum time in seconds (Inf)
%     testflag    1: stop within tol (0.01) percent of globalmin (0)
%     x0          known good points, one per column, to evaluate first
%     logscale    indices of the variables to search on a log scale
%     parallel    true, or the number of workers that evaluate points (false)
%     showits     1: print a line per iteration; 0: print nothing
%     vectorized  P.f takes points as columns and returns a row (false)
%     outputfcn   stop = outputfcn(state) after each iteration
%     journal     a file that records each evaluation; a rerun resumes
%     prior       past results to start from: a struct with x and f, or a journal
%     patience    stop after this many evaluations without a gain (off)
%   For all options, type: help dgo.solve
%
%   Example:
%     P.f = @(x) abs(x(1) - 1) + abs(x(2) - 1) + (x(1) - x(2))^2;
%     [f, x] = I_DBDP_IA(P, [-5 5; -5 5], struct('maxevals', 2000))
%     % f is near 0, x near [1; 1]
%
%   Stripinis and Paulavicius (2022), doi:10.1007/s10898-022-01185-5
%
%   See also dgo.solve, dgo.algorithms.

[varargout{1:max(nargout, 1)}] = dgo.solve('I_DBDP_IA', varargin{:});
end
