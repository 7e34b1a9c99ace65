function problem = readproblem(state)
%READPROBLEM The problem in the form: its name, P and D, and the code that makes the same.
%   PROBLEM.globalmin is the library's minimum, if it holds for these bounds.

n = dgo.internal.app.dimension(state);
problem.library = ~strcmp(dgo.internal.app.chosen(state.ui.class), 'own');
problem.globalmin = [];
if problem.library
    problem.name = dgo.internal.app.chosen(state.ui.problem);
    P = dgo.problem(problem.name, n);
    D = [bound(state, 'lower', n, P.bounds(:, 1)), bound(state, 'upper', n, P.bounds(:, 2))];
    code = {sprintf('P = dgo.problem(%s, %d);', dgo.internal.literal(problem.name), n)};
    order = [P.bounds(:, 1), D(:, 1), P.xmin, D(:, 2), P.bounds(:, 2)];
    if isequal(D, P.bounds) || isequal(order, sort(order, 2))
        problem.globalmin = P.globalmin;
    end
else
    [P.f, code, problem.name] = dgo.internal.app.readfunction(state, 'objective', 'f');
    if ~isempty(dgo.internal.app.typed(state, 'constraint'))
        [P.constraint, more] = dgo.internal.app.readfunction(state, 'constraint', 'constraint');
        code = [code, more];
    end
    code = [{'P = struct();'}, code];
    D = [bound(state, 'lower', n, []), bound(state, 'upper', n, [])];
end
if problem.library && isequal(D, P.bounds)
    code{end + 1} = 'D = P.bounds;';
else
    code{end + 1} = ['D = ' dgo.internal.literal(D) ';'];
end
problem.domain = dgo.internal.plots.domain(P, D);
[problem.P, problem.D, problem.code] = deal(P, D, code);
end

function values = bound(state, tag, n, exact)
[text, preset] = dgo.internal.app.typed(state, tag);
if preset && ~isempty(exact)
    values = exact;
    return
end
values = dgo.internal.app.numbers(text, tag)';
if isscalar(values)
    values = repmat(values, n, 1);
elseif numel(values) ~= n
    dgo.internal.app.refuse(tag, ['These are %d numbers for %d variables. Type one for each, ' ...
        'or one for all.'], numel(values), n);
end
if ~all(isfinite(values))
    dgo.internal.app.refuse(tag, 'A bound must be finite.');
end
end
