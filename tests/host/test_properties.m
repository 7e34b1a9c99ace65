function tests = test_properties()
% What must hold for any combination of options, on seeded random ones.
tests = localfunctions();
end

function test_invariants_hold_for_random_options()
state = rng(17);
restore = onCleanup(@() rng(state));
for id = {'complex', 'infeasible', 'novalue', 'tolerance'}
  warning('off', ['dgo:' id{1}]);
end
algorithms = dgo.algorithms();
algorithms = algorithms(~strcmp({algorithms.class}, 'linear'));
for trial = 1:48
  algorithm = algorithms(randi(numel(algorithms)));
  if mod(trial, 4) == 0
    algorithm = algorithms(strcmp({algorithms.name}, 'DIRECT_auto'));
  end
  [f, g, D] = random_problem(algorithm);
  OPTS = random_options(algorithm, D);
  if rand() < 0.4
    OPTS.prior = random_prior(f, g, D);
  end
  try
    check(algorithm.name, f, g, D, OPTS, sprintf('%d.jsonl', trial));
  catch failure
    error('test:property', 'Trial %d, %s, D = %s, %s:\n%s', trial, algorithm.name, ...
          mat2str(D), describe_value(OPTS), failure.message);
  end
end
end

function [f, g, D] = random_problem(algorithm)
% The functions take points as columns, and use only arithmetic that is the same for one or many.
n = randi(3);
D = randi(3, n, 1) + [zeros(n, 1), 1 + randi(6, n, 1)];
centre = D(:, 1) + rand(n, 1) .* (D(:, 2) - D(:, 1));
if n > 1 && rand() < 0.2
  D(n, 2) = D(n, 1);
end
edge = D(1, 1) + 0.7 * (D(1, 2) - D(1, 1));
no_value = {@(X) 0, @(X) 0 ./ (X(1, :) < edge), @(X) 1i * (X(1, :) >= edge)};
no_value = no_value{randi(3)};
f = @(X) sum(abs(X - centre), 1) + no_value(X);
g = [];
if ~strcmp(algorithm.class, 'box') && rand() < 0.7
  limit = sum(mean(D, 2)) + rand();
  g = @(X) sum(X, 1) - limit;
end
end

function OPTS = random_options(algorithm, D)
n = size(D, 1);
choices = {'maximize', true; 'polish', true; 'vectorized', true; 'storage', 'static'
           'onerror', 'skip'; 'maxits', randi(9); 'maxdeep', 1 + randi(5); 'tolx', 0.1
           'stall', randi(4); 'ep', 0.01; 'samples', true; 'logscale', 1; 'x0', D(:, 1)
           'localsearch', 'neldermead'; 'maxpending', randi(12); 'patience', 10 + randi(30)
           'seed', randi(9); 'journalcheck', false};
if algorithm.integers && n > 1
  choices(end + 1, :) = {'integers', n};
end
choices = choices(rand(size(choices, 1), 1) < 0.3, :)';
OPTS = struct('showits', 0, 'maxevals', 20 + randi(50), choices{:});
end

function prior = random_prior(f, g, D)
% The centre, which most algorithms ask for; two equal points; and some beyond the bounds.
X = D(:, 1) + (D(:, 2) - D(:, 1)) .* [0.5 + zeros(size(D, 1), 1), 1.2 * rand(size(D, 1), 6)];
X = X(:, [1:end, 2]);
prior = struct('x', X, 'f', f(X));
if ~isempty(g)
  prior.g = g(X);
end
end

function check(algorithm, f, g, D, OPTS, journal)
P = struct('f', @(x) counted(f, x), 'constraint', g);
counted();
result = outcome(algorithm, P, D, OPTS);
X = counted();
assert(size(X, 2) <= result.info.evaluations && result.info.evaluations <= OPTS.maxevals);
assert(all(all(D(:, 1) <= X & X <= D(:, 2))));
if isfield(OPTS, 'integers')
  assert_equal(X(end, :), round(X(end, :)));
end
known = zeros(size(D, 1), 0);
if isfield(OPTS, 'prior')
  known = OPTS.prior.x;
  assert(isempty(X) || ~any(ismember(X', known', 'rows')));
  allowed = all(known <= D(:, 2), 1);
  known = known(:, allowed & (~isfield(OPTS, 'integers') | mod(known(end, :), 1) == 0));
end
check_result(result, f, g, [X, known], isfield(OPTS, 'maximize'));

% A second run gives the same, and a third takes it all from the journal of the second.
recorded = setfield(OPTS, 'journal', journal);
assert_equal({outcome(algorithm, P, D, recorded), counted()}, {result, X});
assert_equal({outcome(algorithm, P, D, recorded), counted()}, {result, []});

% Like P.model, tell gives f also at the infeasible points, where some algorithms do not call P.f.
if ~isempty(g)
  result = outcome(algorithm, struct('model', @(x) deal(f(x), g(x), [])), D, OPTS);
end
s = dgo.Search(algorithm, D, OPTS);
while ~s.done()
  asked = s.ask();
  if isempty(g)
    s.tell(f(asked));
  else
    s.tell(f(asked), g(asked));
  end
end
[f_min, x_min, ~, info] = s.result();
assert_equal({f_min, x_min, info.evaluations}, {result.f, result.x, result.info.evaluations});
end

function check_result(result, f, g, X, maximize)
F = f(X);
usable = imag(F) == 0 & isfinite(F);
if ~isempty(g)
  usable = usable & g(X) <= 0;
end
if result.info.feasible
  assert_equal(f(result.x), result.f);
  assert(isempty(g) || g(result.x) <= 1e-6);
  assert(all((1 - 2 * maximize) * (real(F(usable)) - result.f) >= 0));
else
  assert_equal({result.f, any(usable)}, {NaN, false});
end
end
