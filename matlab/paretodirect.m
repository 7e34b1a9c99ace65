function [X, F, exitflag, output, trials] = paretodirect(varargin)
%PARETODIRECT The Pareto front of 2 to 4 objectives within bounds, like paretosearch.
%   [X, F] = PARETODIRECT(FUN, LB, UB) finds the Pareto front of the objectives
%   that FUN returns: the points at which no objective can fall unless another
%   rises. X and F have a row for each point, sorted by the first objective.
%   FUN gets x in the shape of LB. It may return NaN where it has no value.
%
%   [X, F] = PARETODIRECT(FUN, LB, UB, NONLCON, OPTIONS) adds c <= 0 and ceq = 0
%   for [c, ceq] = NONLCON(x), and takes the options of fmindirect. It also takes
%   one struct PROBLEM, as fmindirect does. These options differ:
%     MaxFunEvals    maximum number of evaluations (1000 per variable)
%     TolFun         stop when the hypervolume, with each objective scaled to
%                    its range, has risen by no more than this in 100
%                    evaluations per variable, or in OPTIONS.patience
%                    evaluations if that is set (off)
%     PlotFcn        'front' draws the front while it grows
%     OutputFcn      stop = f(X, optimValues, state), with F in optimValues.fval
%     InitialPoints  a row for each point, or a struct such as TRIALS
%   TolX, ObjectiveLimit, MaxStallIterations, polish and repeats are refused.
%
%   [X, F, EXITFLAG, OUTPUT, TRIALS] = PARETODIRECT(...) also returns EXITFLAG as
%   fmindirect does. With -2, no feasible point was found, and X and F are empty.
%   OUTPUT has iterations, funcCount, algorithm and message, and
%     knee         the row of the most balanced compromise
%     reference    the point beyond each objective's worst value on the front,
%                  by a tenth of its range
%     hypervolume  the volume between the front and the reference point
%     history      rows [evaluations, hypervolume], all for that reference point
%   TRIALS has every evaluation, as X, Fval, Ineq and Eq.
%
%   Example:
%     fun = @(x) [sum((x - 1).^2), sum((x + 1).^2)];
%     [X, F, ~, output] = paretodirect(fun, [-5 -5], [5 5], [], struct('MaxFunEvals', 200));
%     F(output.knee, :)   % near [2 2]
%
%   See also fmindirect, dgo.plot, dgo.Search.

call = dgo.internal.fmin.readcall('paretodirect', varargin);
call.OPTS.maxevals = dgo.internal.option(call.OPTS, 'maxevals', 1000 * size(call.D, 1));
[call.P.dgo_objectives, call.P.f] = deal(call.P.f, []);
[~, ~, info, exitflag, output, trials] = dgo.internal.fmin.solve(call, nargout > 4);
front = info.front;
[X, F] = deal(front.x', front.f');
[output.knee, output.reference, output.hypervolume, output.history] = ...
    deal(front.knee, front.reference', front.hypervolume, front.history);
end
