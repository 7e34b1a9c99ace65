function tests = test_constraint_forms()
% Every way of giving constraints makes the same run.
tests = localfunctions();
end

function [f, g, h] = simulate(X)
f = sum(X.^2, 1);
g = [1 - X(1, :) - X(2, :); X(1, :) - 1.5];
h = [];
end

function [f, g] = two_outputs(x)
[f, g] = simulate(x);
end

function g = limits(X)
[~, g] = simulate(X);
end

function test_all_forms_agree()
f = @(X) sum(X.^2, 1);
forms = {
  struct('f', f, 'constraint', @(x) limits(x))
  struct('f', f, 'constraint', @(x) [1 - x(1) - x(2), x(1) - 1.5])
  struct('f', f, 'constraint', @(x) deal(limits(x)', []))
  struct('f', f, 'constraint', @(x) deal(sparse(limits(x)), zeros(1, 0)))
  struct('model', @simulate)
  struct('model', @two_outputs)
  struct('model', @(x) two_outputs(x))
  struct('model', @(x) deal(f(x), limits(x)))};
OPTS = struct('maxevals', 150);
for algorithm = {'DIRECT_GLce_min', 'DIRECT_GLh'}
  expected = outcome(algorithm{1}, struct('f', f, 'constraint', @limits), [0 2; 0 2], OPTS);
  assert_equal(expected.info.g, limits(expected.x));
  for k = 1:numel(forms)
    assert_equal(outcome(algorithm{1}, forms{k}, [0 2; 0 2], OPTS), expected);
  end
  for k = [1 5]
    assert_equal(outcome(algorithm{1}, forms{k}, [0 2; 0 2], ...
                         struct('maxevals', 150, 'vectorized', true)), expected);
  end
end
end

function test_one_simulation_is_paid_for_once()
for vectorized = [false true]
  counted();
  P.model = @(x) counted(@simulate, x);
  [f, ~, ~, info] = DIRECT_GLce(P, [0 2; 0 2], struct('maxevals', 2000, 'vectorized', vectorized));
  assert_equal({size(counted(), 2), info.feasible}, {info.evaluations, true});
  assert_near(f, 0.5, 0.01);
end
end

function test_matrices_and_equalities()
P = struct('f', @(x) sum(x.^2), 'A', [-1 0], 'b', -0.7, 'Aeq', int8([1 1]), 'beq', 1);
[~, x, ~, info] = DIRECT_GLce_min(P, [0 2; 0 2], struct('maxevals', 3000, 'ept', [0 1e-3]));
assert_near(x, [0.7; 0.3], 2e-3);
assert_equal({info.g, info.h}, {0.7 - x(1), sum(x) - 1});
assert_error(@() DIRECT_GLce(P, [0 2; 0 2], struct('ept', [1 1 1])), 'dgo:option', '2 constraints');
end

function test_an_index_from_max_is_not_taken_for_an_equality()
P = struct('f', @(x) sum(x.^2), 'constraint', @(x) max([0.5 - x(1), 0.5 - x(2)]));
assert_near(DIRECT_GLce(P, [0 2; 0 2], struct('maxevals', 500)), 0.5, 0.05);
end

function test_hidden_constraints_spare_the_objective()
counted();
P = struct('f', @(x) counted(@sum, x), 'constraint', @(x) x(1) < 1.2);
[~, ~, ~, info] = DIRECT_GLh(P, [0 2; 0 2], struct('maxevals', 200));
X = counted();
assert(all(X(1, :) >= 1.2) && size(X, 2) < info.evaluations);
end

function test_without_a_feasible_point_the_least_violating_comes_back()
P = struct('f', @sum, 'constraint', @(x) 3 - x);
[f, x, info] = deal([]);
printed = evalc('[f, x, ~, info] = DIRECT_GLc(P, [0 2], struct(''maxevals'', 99));');
assert_contains(printed, 'warning', 'No feasible point');
assert_equal({f, info.feasible, info.violation, info.evaluations}, {NaN, false, 3 - x, 99});
assert_near(x, 2, 1e-3);
end

function test_wrong_constraints_are_named()
cases = {@(x) 'yes', 'text'; @(x) zeros(1 + (x > 1), 1), 'as many at every point'; ...
         @(x) deal(0, {1}), 'cell'; 'nowhere', 'neither a function'};
for k = 1:size(cases, 1)
  P = struct('f', @sum, 'constraint', cases{k, 1});
  assert_error(@() DIRECT_GLce(P, [0 2]), 'dgo:constraint', cases{k, 2});
end
P.constraint = @(x) error('model:mesh', 'No mesh');
assert_error(@() DIRECT_GLce(P, [0 2]), 'model:mesh', 'No mesh', 'x = 1');
end
