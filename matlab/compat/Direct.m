function [f_min, x_min, history] = Direct(Problem, bounds, opts, varargin)
%Direct DIRECT with the interface of Dan Finkel's Direct.m, version 4.0.
%   [F_MIN, X_MIN, HISTORY] = Direct(Problem, bounds, opts) minimizes Problem.f
%   over bounds(:, 1) <= x <= bounds(:, 2). HISTORY has a row [iteration,
%   evaluations, f_min] for each iteration. Further inputs are passed on to the
%   objective and the constraints, after x.
%
%   Constraints c(x) <= 0, handled by DIRECT_L1
%     Problem.numconstraints         how many there are
%     Problem.constraint(i).func     the function of constraint i. If the first
%                                    is Problem.f itself, all come from one
%                                    call, [f, c] = Problem.f(x)
%     Problem.constraint(i).penalty  the weight of its violation
%
%   Options, in addition to those of dgo.solve
%     maxits, maxevals  limits, tested after each iteration (20, 10)
%     maxdeep     stop once any side has been divided this often (100)
%     testflag    1: stop within tol (0.01) percent of globalmin (0), and
%                 ignore maxits and maxevals (0)
%     ep          divide a box only if it could improve the best value by this
%                 fraction (1e-4)
%     showits     1: a line per iteration (1)
%     impcons     1: [f, flag] = Problem.f(x), and flag is 1 where x is
%                 infeasible; DIRECT_NAS then handles it (0)
%
%   See also DIRECT, DIRECT_L1, DIRECT_NAS.

reach_toolbox();
if nargin < 2 || ~isscalar(Problem) || ~isfield(Problem, 'f')
    error('dgo:arguments', 'Give a struct with the objective Problem.f, and the bounds.');
elseif nargin < 3
    opts = [];
end
OPTS = old_options(opts, struct('maxits', 20, 'maxevals', 10, 'maxdeep', 100, 'testflag', 0, ...
    'showits', 1, 'impcons', 0, 'finishiteration', true, 'penalty', 1));
flags = isequal(OPTS.impcons, 1);
OPTS = rmfield(OPTS, 'impcons');
if isequal(OPTS.testflag, 1)
    [OPTS.maxits, OPTS.maxevals] = deal(Inf);
end
if isnumeric(OPTS.maxdeep)
    % Finkel's maxdeep allows that many divisions; jDGO's, like the reference toolbox's, one fewer.
    OPTS.maxdeep = OPTS.maxdeep + 1;
end
[funcs, weights] = constraints(Problem);
if isempty(funcs) && ~flags && isempty(varargin)
    [f_min, x_min, history] = dgo.solve('DIRECT', struct('f', {Problem.f}), bounds, OPTS);
else
    f = to_function(Problem.f, 'Problem.f');
    % By Finkel's convention, a first constraint equal to f means that f returns all constraints.
    joint = ~isempty(funcs) && is_same(funcs{1}, f);
    call = struct('funcs', {funcs}, 'weights', weights, 'joint', joint, 'flags', flags, ...
        'extra', {varargin});
    [algorithm, P] = translate(f, call);
    [f_min, x_min, history] = dgo.solve(algorithm, P, bounds, OPTS);
end
history = history(:, 1:3);
end

function [algorithm, P] = translate(dgo_adapted, dgo_data)
model = @evaluate;
P = struct('f', @(x) model(dgo_adapted, x, dgo_data));
algorithm = 'DIRECT';
if ~isempty(dgo_data.funcs)
    P = struct('model', P.f);
    algorithm = 'DIRECT_L1';
elseif dgo_data.flags
    algorithm = 'DIRECT_NAS';
end
end

function [funcs, weights] = constraints(Problem)
funcs = {};
weights = [];
if ~isfield(Problem, 'constraint') || isempty(Problem.constraint)
    return
elseif ~all(isfield(Problem.constraint, {'func', 'penalty'}))
    error('dgo:constraint', ['Give each constraint as Problem.constraint(i).func and ' ...
        'Problem.constraint(i).penalty. For one function [g, h] = constraint(x), use DIRECT_L1.']);
end
listed = Problem.constraint;
count = dgo.internal.option(Problem, 'numconstraints', numel(listed));
weights = [listed.penalty];
if ~isnumeric(count) || ~isscalar(count) || ~any(count == 0:numel(listed)) ...
        || ~isnumeric(weights) || numel(weights) ~= numel(listed) || ~all(weights >= 0)
    error('dgo:constraint', ['Each of the Problem.numconstraints constraints needs an entry in ' ...
        'Problem.constraint, with a penalty of 0 or more.']);
end
weights = weights(1:count)';
funcs = {listed(1:count).func};
for k = find(~cellfun('isempty', funcs))
    funcs{k} = to_function(funcs{k}, sprintf('Problem.constraint(%d).func', k));
end
end

function f = to_function(given, field)
f = dgo.internal.tohandle(given);
if ~isa(f, 'function_handle')
    error('dgo:objective', '%s is %s: give a handle, or the name of a function on the path.', ...
        field, dgo.internal.inwords(f));
end
end

function yes = is_same(first, f)
yes = ~isempty(first) && strcmp(func2str(first), func2str(f)) ...
    && (~strncmp(func2str(f), '@(', 2) || isequal(first, f));
end

function [value, g, h] = evaluate(f, x, call)
c = [];
if call.joint
    [value, c] = f(x, call.extra{:});
else
    if call.flags
        [value, flag] = f(x, call.extra{:});
        if flag == 1
            value = NaN;
        end
    else
        value = f(x, call.extra{:});
    end
    for k = 1:numel(call.funcs)
        c(k) = call.funcs{k}(x, call.extra{:});
    end
end
g = call.weights .* c(:);
h = [];
end
