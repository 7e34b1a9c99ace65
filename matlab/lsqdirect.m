function [x, resnorm, residual, exitflag, output] = lsqdirect(varargin)
%LSQDIRECT Global least-squares fit within bounds, with standard errors, called like lsqnonlin.
%   X = LSQDIRECT(FUN, LB, UB) minimizes the sum of squares of the residuals
%   FUN(x) over LB <= X <= UB, without derivatives or a starting point. FUN gets
%   x in the shape of LB, and returns an array, such as model(x) - data. It may
%   return NaN where the model has no value.
%
%   X = LSQDIRECT(FUN, LB, UB, NONLCON, OPTIONS) and X = LSQDIRECT(PROBLEM) take
%   the constraints and options of fmindirect. The search stops by itself once
%   further starts keep finding the same minimum; OPTIONS.autostop = false lets
%   it go on. Give OPTIONS.logscale for parameters that span decades. If you set
%   another Algorithm or a localsearch, or have over 200 parameters, it instead
%   defaults to 1000 evaluations per parameter, and ends with a local search (polish).
%
%   [X, RESNORM, RESIDUAL, EXITFLAG, OUTPUT] = LSQDIRECT(...) also returns the
%   sum of squares at X, and the residuals there as a column. EXITFLAG is 1 if
%   the search stopped by itself, and otherwise as in fmindirect. OUTPUT has
%     stderr        the standard error of each parameter, in the shape of X
%     covariance    the covariance of X(:)
%     jacobian      a row for each residual, and a column for each parameter
%     alternatives  other minima that fit about as well, as columns
%     report        the printed table, with notes on poorly determined parameters
%     residuals, iterations, funcCount, algorithm, message
%   The errors assume independent residuals of equal variance, so divide each
%   residual by its measurement's error. A standard error that cannot be
%   computed is NaN, and the report says why. See docs/fitting.md.
%
%   Example:
%     t = (0:5)';
%     y = [2.02; 1.19; 0.75; 0.43; 0.28; 0.16];
%     [x, resnorm] = lsqdirect(@(x) x(1) * exp(-x(2) * t) - y, [0 0], [10 10])
%     % x is near [2 0.5]
%
%   See also fmindirect, DIRECT_auto, dgo.plot.

call = dgo.internal.fmin.readcall('lsqdirect', varargin);
if ~isempty(call.known.x)
    error('dgo:option', ['options.InitialPoints.Fval has no residuals: leave it out, or give ' ...
        'options.prior a journal or a struct with x and residuals.']);
end
[call.P.residuals, call.P.f] = deal(call.P.f, []);
defaults = {'autostop'; true};
if ~strcmpi(call.own.algorithm, 'DIRECT_auto') || isfield(call.OPTS, 'localsearch') ...
        || size(call.D, 1) > 200
    defaults = {'polish', 'maxevals'; true, 1000 * size(call.D, 1)};
end
for pair = defaults
    call.OPTS.(pair{1}) = dgo.internal.option(call.OPTS, pair{:});
end
[x, resnorm, info, exitflag, output] = dgo.internal.fmin.solve(call, false);
x = reshape(x, call.shape);
residual = info.residuals;
output.stderr = reshape(info.stderr, call.shape);
for name = {'covariance', 'jacobian', 'alternatives', 'residuals'}
    output.(name{1}) = info.(name{1});
end
output.report = dgo.internal.fmin.reword(info.report, call.P.dgo_wording);
if isfield(info, 'samples')
    output.samples = info.samples;
end
end
