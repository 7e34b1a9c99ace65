function tests = test_fmindirect()
% MathWorks' conventions.
tests = localfunctions();
end

function options = quiet(varargin)
options = struct('Display', 'off', 'MaxFunEvals', 1500);
for k = 1:2:nargin
  options.(varargin{k}) = varargin{k + 1};
end
end

function test_x_has_the_shape_of_lb()
for centre = {[0.3 -0.4], [0.3; -0.4], [0.3 -0.4; 0.1 0.7]}
  c = centre{1};
  % With x in another shape, the difference would have more entries or none.
  fun = @(x) sum(reshape(x - c, 1, numel(c)).^2);
  [x, fval] = fmindirect(fun, -ones(size(c)), 1, [], quiet());
  assert_near(x, c, 1e-3);
  assert_equal(fval, fun(x));
end
end

function value = tallied(x, calls)
calls('count') = calls('count') + 1;
value = sum((x - 0.3).^2);
end

function test_limits_and_their_exit_flags()
calls = containers.Map({'count'}, {0});
fun = @(x) tallied(x, calls);
[~, ~, flag, output] = fmindirect(fun, [0 0], [1 1], optimset('MaxFunEvals', 77, 'Display', 'off'));
assert_equal({flag, output.funcCount, output.algorithm}, {0, calls('count'), 'DIRECT_auto'});
assert(output.funcCount <= 77);
assert_contains(output.message, 'MaxFunEvals');
cases = {0, {'MaxIterations', 2}; 1, {'TolX', 1e-3}; 1, {'TolFun', 1, 'MaxStallIterations', 2}
         -3, {'ObjectiveLimit', 0.01}; -5, {'MaxTime', 1e-9}};
for k = 1:size(cases, 1)
  [~, ~, flag] = fmindirect(fun, [0 0], [1 1], [], quiet(cases{k, 2}{:}, 'Algorithm', 'DIRECT_GL'));
  assert_equal(flag, cases{k, 1});
end
[~, fval, flag, output] = fmindirect(fun, [0 0], [1 1], @(x) 2 - x(1), quiet('MaxFunEvals', 99));
assert_equal({fval, flag}, {NaN, -2});
assert(output.constrviolation >= 1);
end

function test_constraints_and_a_problem_struct()
nonlcon = @(x) deal(x * x' - 1, []);
[x, ~, ~, output] = fmindirect(@(x) sum(x), [-2 -2], [2 2], nonlcon, quiet());
assert_near(x, -sqrt([0.5 0.5]), 1e-3);
assert(output.constrviolation <= 1e-6);
problem = struct('objective', @(x) sum((x - [2.2 2]).^2), 'lb', 0, 'ub', 5, 'nvars', 2, ...
                 'Aineq', [1 1], 'bineq', 3.5, 'x0', [9 0], 'intcon', 1, 'solver', 'fmincon');
problem.options = quiet();
assert_near(fmindirect(problem), [2 1.5], 1e-3);
assert_error(@() fmindirect(setfield(problem, 'A', 1)), 'dgo:arguments', 'problem.A');
end

function stop = noted(x, values, state, log)
log(log.Count + 1) = {state, size(x), values.iteration};
stop = values.iteration == 2;
end

function test_output_functions_see_every_state_and_can_stop()
log = containers.Map('KeyType', 'double', 'ValueType', 'any');
watchers = {@(x, values, state) noted(x, values, state, log), @(values, state) values.bestfval < 0};
[~, ~, flag] = fmindirect(@(x) sum(x.^2), [-1 -1], [2 2], [], quiet('OutputFcn', watchers));
assert_equal(flag, -1);
% DIRECT_auto also reports within an iteration.
calls = values(log);
assert_equal(calls([1, 2, end - 2:end]), {{'init', [1 2], 1}, {'iter', [1 2], 1}, ...
    {'iter', [1 2], 1}, {'iter', [1 2], 2}, {'done', [1 2], 2}});
end

function text = shown(level)
run = @() fmindirect(@(x) x^2, -1, 2, [], quiet('Display', level, 'TolX', 0.01));
text = evalc('run();');
end

function test_display()
assert_equal({shown('off'), shown('none'), shown('notify')}, {'', '', ''});
assert_equal(sum(shown('final') == newline()), 1);
assert_contains(shown('iter-detailed'), 'Iter:    1');
end

function test_vectorized_and_parallel_runs_match_the_plain_one()
fun = @(X) sum((X - [0.3 0.6]).^2, 2);
nonlcon = @(X) deal([X(:, 1) - 0.2, X(:, 2) - 2], []);
solve = @(varargin) fmindirect(fun, [0 0], [1 1], nonlcon, quiet('MaxFunEvals', 200, varargin{:}));
assert_equal({solve('UseVectorized', true), solve('UseParallel', 'always')}, {solve(), solve()});
end

function test_mistakes_are_named_in_the_callers_words()
fun = @(x) sum(x);
assert_error(@() fmindirect(fun, [0 0]), 'dgo:arguments');
assert_error(@() fmindirect(fun, [0 -Inf], [1 1]), 'dgo:bounds', 'lb(2)');
assert_error(@() fmindirect(fun, [0 2], [1 1]), 'dgo:bounds', 'lb(2)');
assert_error(@() fmindirect(fun, [0 0], [1 1 1]), 'dgo:bounds', 'ub has 3');
assert_error(@() fmindirect(fun, 0, 1, [], quiet('TolX', -1)), 'dgo:option', 'options.TolX');
assert_error(@() fmindirect(fun, 0, 1, [], quiet('MaxFunEval', 9)), 'dgo:option', 'MaxFunEval ');
assert_error(@() fmindirect(fun, 0, 1, [], quiet('Display', 'loud')), 'dgo:option', 'Display');
assert_error(@() fmindirect(@(x) [x x], 0, 1), 'dgo:objective', 'fun returned');
assert_error(@() fmindirect(@(x) error('mine:own', 'no'), 0, 1), 'mine:own');
end

function test_a_journal_knows_the_users_own_function()
fmindirect(@(x) sum(x), [0 0], [1 1], [], quiet('MaxFunEvals', 9, 'journal', 'run.jsonl'));
[~, ~, details] = dgo.readjournal('run.jsonl');
assert_equal(details.objective, func2str(@(x) sum(x)));
end

function test_options_made_for_other_solvers_pass()
options = optimset(optimset('fminsearch'), 'Display', 'off', 'FunValCheck', 'on');
options.MaxFunEvals = '20*numberOfVariables';
options.Algorithm = 'sqp';
output = [];
printed = evalc('[~, ~, ~, output] = fmindirect(@(x) sum(x.^2), [-1 -1], [2 2], [], options);');
assert_contains(printed, 'options.FunValCheck');
assert_equal(output.funcCount, 40);
assert_equal(optimget(optimset('fmindirect'), 'MaxFunEvals'), 100000);
end

function test_the_calls_of_other_solvers_get_the_right_form()
fun = @(x) sum(x.^2);
[lb, ub] = deal([-5 -5], [5 5]);
calls = {{2, lb, ub}, {2, lb, ub, quiet()}, {[1 1], lb, ub}, {[1 1], [1 1], 1}, {2}, ...
         {[1 1], [], [], [], [], lb, ub}, {[1 1], [], [], [], [], lb, ub, [], quiet()}, ...
         {lb, ub, quiet(), fun}};
for k = 1:numel(calls)
  assert_error(@() fmindirect(fun, calls{k}{:}), 'dgo:arguments', 'fmindirect(fun, lb, ub)');
end
assert_error(@() fmindirect(fun, [1 1], quiet()), 'dgo:bounds', 'fmindirect(fun, lb, ub');
end

function test_messages_have_the_names_that_the_caller_typed()
problem = struct('objective', @(x) sum(x), 'lb', [0 0], 'ub', [5 5], 'intcon', 1, 'x0', [0.5 1]);
failure = assert_error(@() fmindirect(problem), 'dgo:option', 'problem.x0', 'problem.intcon');
assert(isempty(strfind(failure.message, 'options.')), failure.message);
assert_error(@() fmindirect(setfield(problem, 'x0', [1 2 3])), 'dgo:option', 'problem.x0');
assert_error(@() fmindirect(setfield(problem, 'intcon', 3)), 'dgo:option', 'problem.intcon');
problem.options = quiet('integers', 3);
assert_error(@() fmindirect(problem), 'dgo:option', 'options.integers');
assert_error(@() fmindirect(@sum, 0, 1, struct('maxevals', -1)), 'dgo:option', 'options.maxevals');
[~, ~, ~, output] = fmindirect(@(x) x, 0, 1, quiet('TolFun', 1, 'MaxFunEvals', 1e5));
assert_contains(output.message, 'TolFun', 'MaxStallIterations', 'lb(1) = -1;');
printed = warnings_of(@() fmindirect(@(x) x, 0, 1, @(x) 2 - x, quiet('MaxFunEvals', 20)));
assert_contains(printed, 'fval', 'TolCon');
end

function test_the_users_own_text_is_not_reworded()
for journal = {'/no/maxevals/P.f.jsonl', 'no/my maxevals D.jsonl'}
  assert_error(@() fmindirect(@sum, 0, 1, quiet('journal', journal{1})), 'dgo:journal', journal{1});
end
assert_error(@() fmindirect('maxevals', 0, 1), 'dgo:objective', 'fun is ', 'maxevals');
text = 'P.f needs D and maxevals';
assert_error(@() fmindirect(@(x) error('dgo:option', '%s', text), 0, 1), 'dgo:option', text);
options = quiet('onerror', 'skip', 'MaxFunEvals', 5);
assert_contains(warnings_of(@() fmindirect(@(x) error('a:b', '%s', text), 0, 1, options)), text);
end

function test_the_values_of_patternsearch_and_ga_are_understood()
options = quiet('Algorithm', 'classic', 'UseParallel', 'auto', 'FitnessLimit', 0.3);
[~, fval, flag, output] = fmindirect(@(x) x, 0, 1, [], options);
assert_equal({fval <= 0.3, flag, output.algorithm}, {true, -3, 'DIRECT_auto'});
end
