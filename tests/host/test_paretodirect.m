function tests = test_paretodirect()
% Several objectives, by the conventions of paretosearch.
tests = localfunctions();
end

function options = quiet(varargin)
options = struct('Display', 'off', 'MaxFunEvals', 200);
for k = 1:2:nargin
  options.(varargin{k}) = varargin{k + 1};
end
end

function f = bowls(x)
% The Pareto set is the segment from (0.2, 0.3) to (0.8, 0.3).
f = bowls_by_rows(x(:)');
end

function F = bowls_by_rows(X)
% Products, because Octave rounds the square of a scalar and of an array differently.
[along, across] = deal(X(:, 1) - [0.2 0.8], X(:, 2) - 0.3);
F = along .* along + across .* across;
end

function f = patchy(x)
f = bowls(x);
if abs(x(1) - 0.5) < 0.05
  f = NaN;
elseif x(2) > 0.7
  f(2) = Inf;
elseif x(2) < 0.2
  error('model:diverged', 'No convergence.');
end
end

function assert_is_front_of(F, all_F)
for k = 1:size(all_F, 1)
  assert(any(all(F <= all_F(k, :), 2)) || ~all(isfinite(all_F(k, :))));
  assert(~any(all(all_F(k, :) <= F, 2) & any(all_F(k, :) < F, 2)));
end
end

function test_the_front_with_its_knee_and_hypervolume()
[X, F, flag, output, trials] = paretodirect(@bowls, [0 0], [1 1], [], quiet());
assert_equal([flag, output.funcCount, size(X, 2)], [0 200 2]);
assert(size(X, 1) > 50 && issorted(F(:, 1)));
assert_equal(F(7, :), bowls(X(7, :)));
assert_is_front_of(F, trials.Fval);
assert_near(X([1, output.knee, end], :), [0.2 0.3; 0.5 0.3; 0.8 0.3], 0.03);
assert_near(output.reference, max(F) + 0.1 * (max(F) - min(F)), 1e-12);
area = sum(diff([F(:, 1); output.reference(1)]) .* (output.reference(2) - F(:, 2)));
assert_near(output.history(end, :), [200, area], 1e-12);
assert_equal(output.hypervolume, output.history(end, 2));
assert(all(all(diff(output.history) >= 0)));
end

function test_constraints_hold_and_none_met_gives_no_rows()
problem = struct('objective', @bowls, 'lb', [0; 0], 'ub', [1; 1], 'Aineq', [1 0], 'bineq', 0.6, ...
  'nonlcon', @(x) deal(0.4 - x(2), []), 'options', quiet());
X = paretodirect(problem);
assert(all(X(:, 2) >= 0.4 - 1e-8 & X(:, 1) <= 0.6 + 1e-8));
assert_near(X([1 end], :), [0.2 0.4; 0.6 0.4], 0.03);
problem.bineq = -1;
assert_contains(warnings_of(@() paretodirect(problem)), 'the front is empty');
state = warning('off', 'all');
[X, F, flag, output] = paretodirect(problem);
warning(state);
assert(isempty(X) && isempty(F) && isempty(output.knee) && flag == -2);
end

function test_failed_points_stay_off_the_front()
state = warning('off', 'all');
[X, F] = paretodirect(@patchy, [0 0], [1 1], [], quiet('onerror', 'skip'));
warning(state);
assert(all(isfinite(F(:))) && sum(X(:, 1) < 0.45) > 10 && sum(X(:, 1) > 0.55) > 10);
end

function test_discrete_variables_and_a_log_scale()
density = [3 1 2];
stiffness = [9 1 1];
fun = @(x) [density(x(1)) * x(2), 1 / (stiffness(x(1)) * x(2)) + log10(x(3) / 1e-3)^2];
X = paretodirect(fun, [1 1 1e-8], [3 4 1], [], quiet('MaxFunEvals', 400, 'categories', 1, ...
  'values', {[], [1 1.5 4], []}, 'logscale', 3));
assert_equal(X(:, 1:2), [2 1; 2 1.5; 1 1; 1 1.5; 1 4]);
assert_near(log10(X(:, 3)), -3 * ones(5, 1), 0.05);
end

function test_a_journal_resumes_and_trials_are_a_prior()
file = [tempname() '.jsonl'];
closer = onCleanup(@() delete(file));
[X, ~, ~, ~, trials] = paretodirect(@bowls, [0 0], [1 1], [], quiet());
fun = @(x) counted(@bowls, x(:));
paretodirect(fun, [0 0], [1 1], [], quiet('journal', file, 'MaxFunEvals', 120));
counted();
assert_equal(paretodirect(fun, [0 0], [1 1], [], quiet('journal', file)), X);
assert_equal(size(counted(), 2), 80);
for options = {quiet('InitialPoints', trials), quiet('prior', file)}
  options{1}.MaxFunEvals = 10;
  narrow = paretodirect(@bowls, [0 0], [0.5 1], [], options{1});
  assert(max(narrow(:, 1)) <= 0.5 && size(narrow, 1) >= sum(X(:, 1) <= 0.5));
end
end

function test_ask_and_tell_and_rows_give_the_same_front()
X = paretodirect(@bowls, [0 0], [1 1], [], quiet('maxpending', 4));
s = dgo.Search('DIRECT_auto', [0 1; 0 1], ...
  struct('objectives', 2, 'maxevals', 200, 'maxpending', 4, 'showits', 0));
while ~s.done()
  [points, id] = s.ask();
  s.tell(bowls(points(:, end))', 'id', id(end));
end
[~, ~, ~, info] = s.result();
assert_equal(info.front.x', X);
assert_equal(paretodirect(@bowls_by_rows, [0 0], [1 1], [], ...
  quiet('maxpending', 4, 'UseVectorized', true)), X);
end

function test_an_output_function_or_a_tolerance_stops_it()
enough = @(X, values, stage) size(X, 1) >= 20 && size(values.fval, 1) >= 20;
[X, ~, flag] = paretodirect(@bowls, [0 0], [1 1], [], quiet('OutputFcn', enough));
assert(flag == -1 && size(X, 1) < 50);
[~, ~, flag, output] = paretodirect(@bowls, [0 0], [1 1], [], ...
  quiet('TolFun', 0.01, 'MaxFunEvals', 5000));
assert(flag == 1 && output.funcCount < 1000);
end

function test_wrong_calls_name_the_cure()
assert_error(@() paretodirect(@(x) x, 0, 1), 'dgo:objective', '1 objective', 'fmindirect');
assert_error(@() paretodirect(@(x) x * (1:5), 0, 1), 'dgo:objective', '2 to 4');
assert_error(@() paretodirect(@(x) 'ab', 0, 1), 'dgo:objective', 'fun returned');
assert_error(@() paretodirect(@bowls, 2, [], [], [], [], [0 0], [1 1]), 'dgo:arguments', ...
  'paretodirect(fun, lb, ub)');
assert_error(@() paretodirect(@bowls, [0 0], 1, [], quiet('TolX', 0.1)), 'dgo:option', 'TolX');
assert_error(@() paretodirect(@bowls, [0 0], 1, [], quiet('Algorithm', 'DIRECT_GL')), ...
  'dgo:algorithm', 'DIRECT_auto');
assert_error(@() fmindirect(@bowls, [0 0], 1), 'dgo:objective', 'paretodirect', 'lsqdirect');
assert_error(@() DIRECT(struct('f', @bowls), [0 1; 0 1]), 'dgo:objective', 'paretodirect');
end
