function [x, fval, exitflag, output, trials] = fmindirect(varargin)
%FMINDIRECT Global minimum within bounds, called like fmincon or particleswarm.
%   X = FMINDIRECT(FUN, LB, UB) minimizes FUN over LB <= X <= UB, without
%   derivatives. FUN gets x in the shape of LB, and X has that shape.
%
%   X = FMINDIRECT(FUN, LB, UB, NONLCON) adds c <= 0 and ceq = 0 for
%   [c, ceq] = NONLCON(x). NONLCON may be [].
%
%   X = FMINDIRECT(FUN, LB, UB, NONLCON, OPTIONS) takes a struct of options,
%   in which those of dgo.solve may be mixed. Options from optimoptions or
%   optimset work too, but MATLAB's optimset refuses several of these.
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
%     InitialPoints  a matrix with a row for each point to evaluate first; or a
%                    struct with such an X and, for points that are not to be
%                    evaluated again, the rows Fval, Ineq (c) and Eq (ceq)
%     UseVectorized  the functions take points as rows, and return a row for
%                    each (false)
%   The long names, such as MaxFunctionEvaluations, work too. Among the options
%   of dgo.solve are patience, seed, journal, journalcheck and prior.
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
%   See also DIRECT_auto, dgo.solve, dgo.algorithms, optimset.

is_struct = nargin == 1 && isstruct(varargin{1}) && isscalar(varargin{1});
if nargin == 1 && isequal(varargin{1}, 'defaults')
    x = struct('Algorithm', 'DIRECT_auto', 'Display', 'final', 'MaxFunEvals', 100000, ...
        'MaxIter', Inf, 'MaxTime', Inf, 'ObjectiveLimit', -Inf, 'OutputFcn', [], 'TolCon', [], ...
        'TolFun', [], 'TolX', [], 'UseParallel', false);
    if ~dgo.internal.isoctave()
        % MATLAB's optimset('fmindirect') throws on values and names that it does not know.
        x = rmfield(x, {'Algorithm', 'MaxTime', 'ObjectiveLimit', 'TolCon', 'UseParallel'});
    end
    return
elseif is_struct
    problem = varargin{1};
else
    problem = to_problem(varargin);
end
[D, shape] = dgo.internal.fmin.readbounds(problem);
given = dgo.internal.option(problem, 'options', []);
[OPTS, own] = dgo.internal.fmin.readoptions(given, size(D, 1));
[P, OPTS] = dgo.internal.fmin.readproblem(problem, D, shape, OPTS, own.rows);
[OPTS, known] = dgo.internal.fmin.readpoints(own.points, D, OPTS, ~isempty(P.constraint));
if nargout > 4
    OPTS.samples = true;
end
outputs = dgo.internal.fmin.OutputFunctions(own.outputfcns, shape);
if ~isempty(own.outputfcns)
    OPTS.outputfcn = @(state) outputs.iteration(state);
end
P.dgo_wording = dgo.internal.fmin.wording(problem, OPTS, own.names, is_struct, shape);
try
    [fval, x, ~, info] = dgo.solve(own.algorithm, P, D, OPTS);
catch failure
    rethrow(in_own_terms(failure, P.dgo_wording));
end
outputs.done(struct('x', x, 'f', fval, 'iteration', info.iterations, ...
    'evaluations', info.evaluations));
exitflag = exit_flag(info, own.has_limit);
output = struct('iterations', info.iterations, 'funcCount', info.evaluations, ...
    'funccount', info.evaluations, 'constrviolation', max_violation(P, x, info), ...
    'algorithm', own.algorithm, 'message', dgo.internal.fmin.reword(info.message, P.dgo_wording));
x = reshape(x, shape);
if nargout > 4
    trials = to_trials(known, info.samples);
end
if strcmp(own.display, 'final') || (strcmp(own.display, 'notify') && exitflag <= 0)
    fprintf('%s\n', output.message);
end
end

function problem = to_problem(inputs)
is_options = @(value) isstruct(value) || (isobject(value) && ~isa(value, 'string'));
if numel(inputs) == 4 && is_options(inputs{4})
    inputs = [inputs(1:3), {[]}, inputs(4)];
end
% The calls of fmincon, particleswarm and the like have more inputs, or numbers after the third.
if numel(inputs) < 3 || numel(inputs) > 5 || (numel(inputs) > 3 && isstruct(inputs{4})) ...
        || any(cellfun(@(value) isnumeric(value) && ~isempty(value), inputs(4:end)))
    error('dgo:arguments', ['Call it as fmindirect(fun, lb, ub) or fmindirect(fun, lb, ub, ' ...
        'nonlcon, options), without x0 or nvars. For a start point or linear constraints, call ' ...
        'fmindirect(problem) with a struct that has objective, lb and ub, and any of x0, ' ...
        'Aineq, bineq, Aeq, beq, nonlcon and options.']);
end
names = {'objective', 'lb', 'ub', 'nonlcon', 'options'};
problem = cell2struct(inputs, names(1:numel(inputs)), 2);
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
    flag = double(any(strcmp(info.stop, {'target', 'tolx', 'stall', 'patience', 'exhausted'})));
end
end

function trials = to_trials(known, samples)
trials = struct('X', [known.x, samples.x]', 'Fval', [known.f, samples.f]');
for pair = {'g', 'h'; 'Ineq', 'Eq'}
    parts = {known.(pair{1}), samples.(pair{1})};
    rows = [parts{~cellfun('isempty', parts)}]';
    if ~isempty(rows)
        trials.(pair{2}) = rows;
    end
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

function failure = in_own_terms(failure, wording)
% An error that the user's function threw is left alone, even if it came from a nested search.
from_user = ~isempty(strfind(failure.message, [newline() 'This was '])) ...
    && ~any(strcmp(failure.identifier, {'dgo:objective', 'dgo:constraint'}));
if strncmp(failure.identifier, 'dgo:', 4) && ~from_user
    failure = struct('message', dgo.internal.fmin.reword(failure.message, wording), ...
        'identifier', failure.identifier, 'stack', failure.stack);
end
end
