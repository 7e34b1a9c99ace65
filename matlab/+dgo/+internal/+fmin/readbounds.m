function [D, shape] = readbounds(problem, caller)
%READBOUNDS The bounds of a problem of the function CALLER as D, and the shape of its x.

lb = numbers(problem, 'lb', caller);
ub = numbers(problem, 'ub', caller);
count = dgo.internal.option(problem, 'nvars', 1);
if ~isnumeric(count) || ~isscalar(count) || ~(count >= 1) || mod(count, 1) ~= 0
    error('dgo:bounds', 'nvars must be an integer of at least 1.');
end
if ~isscalar(lb)
    shape = size(lb);
elseif ~isscalar(ub)
    shape = size(ub);
else
    shape = [1 double(count)];
end
n = prod(shape);
if ~any(numel(ub) == [1 n]) || ~any(count == [1 n])
    error('dgo:bounds', ['lb has %d values and ub has %d: give one of each for every variable ' ...
        '(and as many in any nvars).'], numel(lb), numel(ub));
end
D = [lb(:) + zeros(n, 1), ub(:) + zeros(n, 1)];
k = find(D(:, 1) > D(:, 2), 1);
if ~isempty(k)
    error('dgo:bounds', 'lb(%d) is %g and ub(%d) is %g: lb must not exceed ub.', k, D(k, 1), k, ...
        D(k, 2));
end
end

function limits = numbers(problem, name, caller)
limits = dgo.internal.option(problem, name, []);
if isempty(limits) || ~isnumeric(limits) || ~isreal(limits)
    error('dgo:bounds', ['%s is %s: a global search needs a finite bound for each variable, ' ...
        'as in %s(fun, lb, ub, nonlcon, options).'], name, dgo.internal.inwords(limits), caller);
end
k = find(~isfinite(limits), 1);
if ~isempty(k)
    error('dgo:bounds', '%s(%d) is %g: a global search needs a finite bound for each variable.', ...
        name, k, limits(k));
end
limits = full(double(limits));
end
