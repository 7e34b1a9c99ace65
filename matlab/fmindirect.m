function [x, fval, exitflag, output, trials] = fmindirect(varargin)
%FMINDIRECT Global minimum within bounds, called like fmincon or particleswarm.
%   X = FMINDIRECT(FUN, LB, UB) minimizes FUN over LB <= X <= UB, without
%   derivatives. FUN gets x in the shape of LB, and X has that shape.
%
%   X = FMINDIRECT(FUN, LB, UB, NONLCON) adds c <= 0 and ceq = 0 for
%   [c, ceq] = NONLCON(x). NONLCON may be [].
%
%   X = FMINDIRECT(FUN, LB, UB, NONLCON, OPTIONS) takes a struct of options,
%   which may also hold options of dgo.solve. Options from optimoptions or
%   optimset work too, but MATLAB's optimset refuses several of the names below.
%     Algorithm      a name from dgo.algorithms ('DIRECT_auto')
%     Display        'off', 'iter', 'final' or 'notify' ('final')
%     MaxFunEvals    maximum number of evaluations, never exceeded (100000)
%     MaxIter        maximum number of iterations (Inf)
%     MaxTime        time limit in seconds (Inf)
%     TolX           stop when the best point is located to within this
%                    distance, in the units of x (off)
%     TolFun         stop when the best value has improved by no more than
%                    this in MaxStallIterations (100) iterations (off)
%     TolCon         the largest constraint violation that counts as feasible
%     ObjectiveLimit stop at or below this value (-Inf)
%     OutputFcn      stop = f(x, optimValues, state), or a cell of them; with
%                    two inputs, stop = f(optimValues, state)
%     UseParallel    evaluate several points at once (false)
%     BatchUpdateInterval  the most points under evaluation at once. With
%                    UseParallel, give twice the number of workers
%     InitialPoints  a matrix with a row for each point to evaluate first, or a
%                    struct with that matrix as X. Add Fval, Ineq (c) and Eq
%                    (ceq), a row per point, to skip evaluating them again
%     UseVectorized  the functions take points as rows, and return a row for
%                    each (false)
%   The long names, such as MaxFunctionEvaluations, work too. Among the options
%   of dgo.solve are patience, seed, journal, prior, values and categories.
%
%   X = FMINDIRECT(PROBLEM) takes a struct with objective, lb and ub, and any of
%   nonlcon, options, Aineq, bineq, Aeq, beq, x0, intcon and nvars.
%
%   [X, FVAL, EXITFLAG, OUTPUT] = FMINDIRECT(...) also returns the value at X,
%   and in EXITFLAG why the search ended:
%      1  TolX, TolFun or patience was met, or no region could be divided
%      0  MaxFunEvals or MaxIter was reached. Without a tolerance this is the
%         normal end: no search can tell that its minimum is global
%     -1  an output function stopped it
%     -2  no feasible point was found; FVAL is NaN
%     -3  ObjectiveLimit was reached
%     -5  MaxTime was reached
%   OUTPUT has iterations, funcCount, constrviolation, algorithm and message.
%
%   [X, FVAL, EXITFLAG, OUTPUT, TRIALS] = FMINDIRECT(...) also returns the
%   points of InitialPoints and of this search, as a struct for InitialPoints.
%
%   Example:
%     fun = @(x) (x(1) - 1)^2 + abs(x(2) + 2);
%     [x, fval] = fmindirect(fun, [-5 -5], [5 5], [], struct('MaxFunEvals', 2000))
%     % x is near [1 -2], fval near 0
%
%   See also lsqdirect, paretodirect, DIRECT_auto, dgo.solve, dgo.algorithms, optimset.

if nargin == 1 && isequal(varargin{1}, 'defaults')
    x = struct('Algorithm', 'DIRECT_auto', 'Display', 'final', 'MaxFunEvals', 100000, ...
        'MaxIter', Inf, 'MaxTime', Inf, 'ObjectiveLimit', -Inf, 'OutputFcn', [], 'TolCon', [], ...
        'TolFun', [], 'TolX', [], 'UseParallel', false);
    if ~dgo.internal.isoctave()
        % MATLAB's optimset('fmindirect') throws on values and names that it does not know.
        x = rmfield(x, {'Algorithm', 'MaxTime', 'ObjectiveLimit', 'TolCon', 'UseParallel'});
    end
    return
end
call = dgo.internal.fmin.readcall('fmindirect', varargin);
[x, fval, info, exitflag, output, trials] = dgo.internal.fmin.solve(call, nargout > 4);
output.constrviolation = max_violation(call.P, x, info);
output = orderfields(output, [1 2 3 6 4 5]);
x = reshape(x, call.shape);
end

function violation = max_violation(P, x, info)
violations = [0; info.g(:); abs(info.h(:))];
if ~isempty(P.A)
    violations = [violations; P.A * x - P.b(:)];
end
if ~isempty(P.Aeq)
    violations = [violations; abs(P.Aeq * x - P.beq(:))];
end
violation = full(max(violations));
end
