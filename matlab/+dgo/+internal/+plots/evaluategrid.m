function gridded = evaluategrid(domain)
%EVALUATEGRID Evaluate a problem in two variables on a grid.
%   GRIDDED.f(i, j) is the value at GRIDDED.x(j) and GRIDDED.y(i), or NaN. GRIDDED.g is the
%   largest inequality value there, or [] without inequalities. GRIDDED.h(:, :, k) holds the
%   k-th equality.

side = 50;
if domain.library
    side = 160;
end
gridded.x = linspace(domain.bounds(1, 1), domain.bounds(1, 2), side);
gridded.y = linspace(domain.bounds(2, 1), domain.bounds(2, 2), side);
[x1, x2] = meshgrid(gridded.x, gridded.y);
X = [x1(:), x2(:)]';
[f, g, h] = values(domain, X);
g = [g; residuals(domain.A, domain.b, X)];
h = [h; residuals(domain.Aeq, domain.beq, X)];
f(~isfinite(f)) = NaN;
gridded.f = reshape(f, side, side);
gridded.g = [];
if ~isempty(g)
    g(isnan(g)) = Inf;
    gridded.g = reshape(max(g, [], 1), side, side);
end
gridded.h = reshape(h', side, side, size(h, 1));
end

function rows = residuals(A, b, X)
rows = [];
if ~isempty(A)
    rows = A * X - b(:);
end
end

function [f, g, h] = values(domain, X)
user = domain.user;
[g, h] = deal([]);
if domain.library
    f = user.f(X);
    if ~isempty(user.constraint)
        [g, h] = user.constraint(X);
    end
    return
end
out = cell(3, size(X, 2));
for k = 1:size(X, 2)
    [out(:, k), user] = at(user, X(:, k));
end
if any(cellfun('prodofsize', out(1, :)) ~= 1)
    error('dgo:objective', 'P.f must return one real number for each point.');
elseif any(any(diff(cellfun('prodofsize', out), 1, 2)))
    error('dgo:constraint', 'P.constraint must return as many values for one point as another.');
end
[f, g, h] = deal([out{1, :}], [out{2, :}], [out{3, :}]);
end

function [out, user] = at(user, x)
out = cell(3, 1);
try
    if user.outputs ~= 0
        [out, user] = dgo.internal.callconstraints(user, x, out);
    end
    if isempty(user.model)
        out{1} = user.f(x);
    end
catch failure
    error(struct('identifier', failure.identifier, ...
        'message', sprintf('%s\nThis was at x = %s.', failure.message, mat2str(x, 6))));
end
for k = 1:3
    value = out{k}(:);
    out{k} = dgo.internal.markcomplex(value);
    if ~isreal(value) && any(imag(value) ~= 0)
        out{1}(:) = NaN;
    end
end
end
