function [P, OPTS] = readproblem(problem, D, shape, OPTS, rows)
%READPROBLEM Translate a problem of fmindirect into P and OPTS of dgo.solve.
%   The user's functions take x in the given SHAPE or, with ROWS, many points as rows.

known = {'objective', 'lb', 'ub', 'nonlcon', 'options', 'Aineq', 'bineq', 'Aeq', 'beq', 'x0', ...
    'intcon', 'nvars', 'solver', 'rngstate'};
for name = fieldnames(problem)'
    if ~any(strcmpi(name{1}, known)) && ~isempty(problem.(name{1}))
        error('dgo:arguments', 'problem.%s would be ignored. The fields are: %s.', name{1}, ...
            strjoin(known, ', '));
    end
end
field = @(name) dgo.internal.option(problem, name, []);
if isempty(field('objective'))
    error('dgo:objective', 'The objective is missing: give fun, or problem.objective.');
end
P = struct('A', {field('Aineq')}, 'b', {field('bineq')}, 'Aeq', {field('Aeq')}, ...
    'beq', {field('beq')});
% The option vectorized of dgo.solve has its own convention: points are columns.
columns = isequal(dgo.internal.option(OPTS, 'vectorized', 0), 1) && ~rows;
as_given = columns || (~rows && isequal(shape, [size(D, 1) 1]));
P.f = adapt(field('objective'), 1, as_given, shape, rows);
P.constraint = adapt(field('nonlcon'), 2, as_given, shape, rows);
x0 = field('x0');
if isnumeric(x0) && isreal(x0) && numel(x0) == size(D, 1)
    % As in fmincon, a start outside the bounds is moved inside.
    x0 = min(max(double(x0(:)), D(:, 1)), D(:, 2));
end
OPTS.x0 = dgo.internal.option(OPTS, 'x0', x0);
OPTS.integers = dgo.internal.option(OPTS, 'integers', field('intcon'));
end

function handle = adapt(given, part, as_given, shape, rows)
dgo_adapted = dgo.internal.tohandle(given);
handle = dgo_adapted;
if as_given || ~isa(handle, 'function_handle') || ~isempty(dgo.internal.recipe(handle, part)) ...
        || ~isempty(dgo.internal.recipe(handle, 4))
    return
end
if rows
    turned = @by_rows;
    handle = @(X) turned(dgo_adapted, X);
elseif part == 2 && dgo.internal.declaredoutputs(dgo_adapted) == 1
    handle = @(x) deal(dgo_adapted(reshape(x, shape)), []);
else
    handle = @(x) dgo_adapted(reshape(x, shape));
end
end

function varargout = by_rows(fun, X)
[varargout{1:max(nargout, 1)}] = fun(X');
varargout = cellfun(@transpose, varargout, 'UniformOutput', false);
end
