function [x, fval, exitflag, output] = fmindirect(fun, lb, ub, nonlcon, options)
%FMINDIRECT Global minimum within bounds, called like fmincon or particleswarm.
%   X = FMINDIRECT(FUN, LB, UB) minimizes FUN over LB <= X <= UB, without
%   derivatives. FUN gets x in the shape of LB, and X has that shape.
%
%   X = FMINDIRECT(FUN, LB, UB, NONLCON) adds c <= 0 and ceq = 0 for
%   [c, ceq] = NONLCON(x). NONLCON may be [].
%
%   X = FMINDIRECT(FUN, LB, UB, NONLCON, OPTIONS) takes options from optimset,
%   optimoptions or struct. The options of dgo.solve may be mixed in.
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
%     UseVectorized  the functions take points as rows, and return a row for
%                    each (false)
%   The long names, such as MaxFunctionEvaluations, work too.
%
%   X = FMINDIRECT(PROBLEM) takes a struct with objective, lb and ub, and any of
%   nonlcon, options, Aineq, bineq, Aeq, beq, x0, intcon and nvars.
%
%   [X, FVAL, EXITFLAG, OUTPUT] = FMINDIRECT(...) also returns the value at X,
%   and in EXITFLAG why the search ended:
%      1  TolX or TolFun was met, or no region could be divided further
%      0  MaxFunEvals or MaxIter was reached. Without a tolerance this is the
%         normal end: no search can tell that its minimum is global
%     -1  an output function stopped it
%     -2  no feasible point was found; FVAL is NaN
%     -3  ObjectiveLimit was reached
%     -5  MaxTime was reached
%   OUTPUT has iterations, funcCount, constrviolation, algorithm and message.
%
%   Example:
%     fun = @(x) (x(1) - 1)^2 + abs(x(2) + 2);
%     [x, fval] = fmindirect(fun, [-5 -5], [5 5], [], optimset('MaxFunEvals', 2000))
%     % x is near [1 -2], fval near 0
%
%   See also DIRECT_auto, dgo.solve, dgo.algorithms, optimset.

if nargin == 1 && strcmp(fun, 'defaults')
    x = struct('Algorithm', 'DIRECT_auto', 'Display', 'final', 'MaxFunEvals', 100000, ...
        'MaxIter', Inf, 'MaxTime', Inf, 'ObjectiveLimit', -Inf, 'OutputFcn', [], 'TolCon', [], ...
        'TolFun', [], 'TolX', [], 'UseParallel', false);
    return
elseif nargin == 1 && isstruct(fun) && isscalar(fun)
    problem = fun;
elseif nargin < 3
    error('dgo:arguments', 'Give fmindirect(fun, lb, ub), or a struct with objective, lb and ub.');
else
    problem = struct('objective', {fun}, 'lb', {lb}, 'ub', {ub});
    if nargin == 4 && (isstruct(nonlcon) || (isobject(nonlcon) && ~isa(nonlcon, 'string')))
        problem.options = nonlcon;
    elseif nargin > 3
        problem.nonlcon = nonlcon;
    end
    if nargin > 4
        problem.options = options;
    end
end
[D, shape] = dgo.internal.fmin.readbounds(problem);
given = dgo.internal.option(problem, 'options', []);
[OPTS, own] = dgo.internal.fmin.readoptions(given, size(D, 1));
[P, OPTS] = dgo.internal.fmin.readproblem(problem, D, shape, OPTS, own.rows);
outputs = dgo.internal.fmin.OutputFunctions(own.outputfcns, shape);
if ~isempty(own.outputfcns)
    OPTS.outputfcn = @(state) outputs.iteration(state);
end
try
    [fval, x, ~, info] = dgo.solve(own.algorithm, P, D, OPTS);
catch failure
    rethrow(in_own_terms(failure, own.names));
end
outputs.done(struct('x', x, 'f', fval, 'iteration', info.iterations, ...
    'evaluations', info.evaluations));
exitflag = exit_flag(info, own.has_limit);
output = struct('iterations', info.iterations, 'funcCount', info.evaluations, ...
    'funccount', info.evaluations, 'constrviolation', max_violation(P, x, info), ...
    'algorithm', own.algorithm, 'message', in_names(info.message, own.names));
x = reshape(x, shape);
if strcmp(own.display, 'final') || (strcmp(own.display, 'notify') && exitflag <= 0)
    fprintf('%s\n', output.message);
end
end

function flag = exit_flag(info, has_limit)
if strcmp(info.stop, 'outputfcn')
    flag = -1;
elseif ~info.feasible && info.evaluations > 0
    flag = -2;
elseif strcmp(info.stop, 'target') && has_limit
    flag = -3;
elseif strcmp(info.stop, 'maxtime')
    flag = -5;
else
    flag = double(any(strcmp(info.stop, {'target', 'tolx', 'stall', 'exhausted'})));
end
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

function failure = in_own_terms(failure, names)
if strncmp(failure.identifier, 'dgo:', 4)
    failure = struct('message', in_names(failure.message, names), ...
        'identifier', failure.identifier, 'stack', failure.stack);
end
end

function text = in_names(text, names)
% Messages use the names of dgo.solve. NAMES maps each option to the name that the caller used.
for name = fieldnames(names)'
    text = regexprep(text, ['(?<![\w''])' name{1} '(?!\w)'], names.(name{1}));
end
text = regexprep(text, {'OPTS\.', 'P\.f(?!\w)', 'P\.constraint', 'P\.A(?!\w)', 'P\.b(?!\w)', ...
    'P\.(?=Aeq|beq)|P\.model, '}, {'options.', 'fun', 'nonlcon', 'Aineq', 'bineq', ''});
end
