function [OPTS, known] = readpoints(given, D, OPTS, constrained, is_front)
%READPOINTS Add the InitialPoints of fmindirect to OPTS: with values to prior, and else to x0.
%   KNOWN has the points with values, as x, f, g and h with a column for each.
%   With IS_FRONT, Fval has a row of objectives for each point.

known = struct('x', [], 'f', [], 'g', [], 'h', []);
name = 'options.InitialPoints';
if isstruct(given) && isscalar(given)
    unknown = setdiff(lower(fieldnames(given)), {'x', 'fval', 'ineq', 'eq'});
    if ~isempty(unknown) || ~any(strcmpi(fieldnames(given), 'X'))
        error('dgo:option', '%s has the fields %s: give X, and any of Fval, Ineq and Eq.', ...
            name, strjoin(fieldnames(given)', ', '));
    end
    x_name = [name '.X'];
else
    [given, x_name] = deal(struct('X', {given}), name);
end
X = numbers(given, 'X', x_name);
n = size(D, 1);
if isempty(X)
    return
elseif isvector(X) && (n == 1 || numel(X) == n)
    X = reshape(X, [], n);
end
if size(X, 2) ~= n || ~all(isfinite(X(:)))
    error('dgo:option', '%s is %s: give a row of %d finite numbers for each point.', x_name, ...
        dgo.internal.inwords(X), n);
end
points = struct('x', X');
for pair = {'f', 'g', 'h'; 'Fval', 'Ineq', 'Eq'}
    points.(pair{1}) = by_point(given, pair{2}, [name '.' pair{2}], size(X, 1));
end
if isempty(points.f) || (constrained && isempty(points.g) && isempty(points.h))
    % As in surrogateopt, a point outside the bounds is moved inside.
    if isnumeric(OPTS.x0) && mod(numel(OPTS.x0), n) == 0
        OPTS.x0 = [reshape(OPTS.x0, n, []), min(max(X', D(:, 1)), D(:, 2))];
    end
elseif is_front && size(points.f, 1) == 1 && any(isfinite(points.f))
    error('dgo:option', '%s.Fval has one column: give a row of objectives for each point.', name);
elseif ~is_front && size(points.f, 1) > 1
    error('dgo:option', '%s.Fval has %d columns: give one value for each point.', name, ...
        size(points.f, 1));
else
    known = points;
    if is_front
        points.objectives = points.f;
    end
    OPTS.prior = {points, dgo.internal.option(OPTS, 'prior', [])};
end
end

function columns = by_point(given, field, name, count)
rows = numbers(given, field, name);
if isvector(rows) && (count == 1 || numel(rows) == count)
    rows = reshape(rows, count, []);
end
if ~isempty(rows) && size(rows, 1) ~= count
    error('dgo:option', '%s is %s: give a row for each of the %d points.', name, ...
        dgo.internal.inwords(rows), count);
end
columns = rows';
end

function values = numbers(given, field, name)
values = dgo.internal.option(given, field, []);
if ~isnumeric(values) || ~isreal(values) || ~ismatrix(values)
    error('dgo:option', '%s is %s: give real numbers, a row for each point.', name, ...
        dgo.internal.inwords(values));
end
values = full(double(values));
end
