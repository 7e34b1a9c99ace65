function call = readcall(name, inputs)
%READCALL Translate the INPUTS of the function NAME, such as fmindirect, into those of dgo.solve.
%   CALL has P, D and OPTS, the shape of x, and what dgo.internal.fmin.solve needs besides.

is_front = strcmp(name, 'paretodirect');
is_struct = numel(inputs) == 1 && isstruct(inputs{1}) && isscalar(inputs{1});
if is_struct
    problem = inputs{1};
else
    problem = to_problem(name, inputs);
end
[D, shape] = dgo.internal.fmin.readbounds(problem, name);
given = dgo.internal.option(problem, 'options', []);
[OPTS, own] = dgo.internal.fmin.readoptions(given, size(D, 1), is_front);
[P, OPTS] = dgo.internal.fmin.readproblem(problem, D, shape, OPTS, own.rows);
[OPTS, known] = dgo.internal.fmin.readpoints(own.points, D, OPTS, ~isempty(P.constraint), is_front);
P.dgo_wording = dgo.internal.fmin.wording(problem, OPTS, own.names, is_struct, shape);
call = struct('P', P, 'D', D, 'OPTS', OPTS, 'own', own, 'shape', shape, 'known', known);
end

function problem = to_problem(name, inputs)
is_options = @(value) isstruct(value) || (isobject(value) && ~isa(value, 'string'));
if numel(inputs) == 4 && is_options(inputs{4})
    inputs = [inputs(1:3), {[]}, inputs(4)];
end
% The calls of fmincon, particleswarm and the like have more inputs, or numbers after the third.
if numel(inputs) < 3 || numel(inputs) > 5 || (numel(inputs) > 3 && isstruct(inputs{4})) ...
        || any(cellfun(@(value) isnumeric(value) && ~isempty(value), inputs(4:end)))
    error('dgo:arguments', ['Call it as %s(fun, lb, ub) or %s(fun, lb, ub, ' ...
        'nonlcon, options), without x0 or nvars. For a start point or linear constraints, call ' ...
        '%s(problem) with a struct that has objective, lb and ub, and any of x0, ' ...
        'Aineq, bineq, Aeq, beq, nonlcon and options.'], name, name, name);
end
names = {'objective', 'lb', 'ub', 'nonlcon', 'options'};
problem = cell2struct(inputs, names(1:numel(inputs)), 2);
end
