function tests = test_field_cases()
% Ordinary models that must get neither a false answer nor a run that ends for nothing.
tests = localfunctions();
end

function OPTS = quiet(varargin)
OPTS = struct('showits', 0, varargin{:});
end

function [result, printed, identifier, count] = solved(varargin)
% The outputs of dgo.solve and its warnings.
[printed, identifier, count] = warnings_of(@() dgo.solve(varargin{:}));
[result.f, result.x, ~, result.info] = dgo.last();
end

function test_a_journal_does_not_answer_for_another_captured_value()
OPTS = quiet('maxevals', 50, 'journal', 'j.jsonl');
shifted = @(c) @(x) counted(@(y) (y - c)^2, x);
DIRECT_auto(shifted(0.2), [0 1], OPTS);
counted();
DIRECT_auto(shifted(0.2), [0 1], OPTS);
assert_equal(counted(), []);
assert_error(@() DIRECT_auto(shifted(0.8), [0 1], OPTS), 'dgo:journal', 'journalcheck');
assert_near(counted(), 0.2, 1e-6);
OPTS.journalcheck = false;
result = solved('DIRECT_auto', shifted(0.8), [0 1], OPTS);
assert_near(result.x, 0.2, 1e-6);
assert_equal(counted(), []);
end

function test_a_harmless_change_costs_a_journal_one_evaluation()
OPTS = quiet('maxevals', 50, 'journal', 'j.jsonl');
in_folder = @(folder) @(x) counted(@(y) (y - 0.2)^2 + 0 * numel(folder), x);
[f, x] = DIRECT_GL(in_folder('monday'), [0 1], OPTS);
counted();
assert_equal(DIRECT_GL(in_folder('tuesday'), [0 1], OPTS), f);
assert_equal(counted(), x);
end

function test_a_journal_notices_a_changed_limit_file_or_extra_input()
limited = @(limit) struct('f', @(x) -x, 'constraint', @(x) x - limit);
for parallel = [0 2]
  OPTS = quiet('maxevals', 30, 'journal', sprintf('%d.jsonl', parallel), 'parallel', parallel);
  DIRECT_GLce(limited(5), [0 9], OPTS);
  assert_error(@() DIRECT_GLce(limited(1), [0 9], OPTS), 'dgo:journal');
end
addpath(pwd(), fullfile(fileparts(which('DIRECT')), 'compat'));
options = struct('MaxFunEvals', 30, 'journal', 'file.jsonl', 'Display', 'off');
run = @() fmindirect(str2func('@(x) edited(x)'), [0 0], [1 1], options);
write_text('edited.m', {'function y = edited(x)', 'y = sum(x);', 'end'});
rehash();
run();
write_text('edited.m', {'function y = edited(x)', 'y = 1 - sum(x);', 'end'});
clear('edited');
assert_error(run, 'dgo:journal', 'file');
run = @(c) Direct(struct('f', @(x, c) (x - c)^2), [0 1], quiet('journal', 'extra.jsonl'), c);
run(0.2);
assert_error(@() run(0.8), 'dgo:journal');
end

function test_wide_bounds_give_the_minimum()
f = @(x) 100 * (x(2) - x(1)^2)^2 + (1 - x(1))^2;
result = solved('DIRECT_auto', f, 1e10 * [-1 1; -1 1], quiet('maxevals', 3000));
assert(result.f < 1e-6, 'f is %g', result.f);
end

function test_a_range_that_doubles_cannot_resolve_gets_a_warning()
f = @(x) sum((x(:) - [3; -2]).^2);
for algorithm = {'DIRECT_auto', 'DIRECT_GL', 'BIRECT'}
  [~, printed, identifier] = solved(algorithm{1}, f, 1e20 * [-1 1; -1 1], quiet('maxevals', 3000));
  assert_equal(identifier, 'dgo:resolution');
  assert_contains(printed, 'logscale');
  assert(isempty(strfind(printed, 'wider')), printed);
end
options = struct('TolFun', 1e-6, 'Display', 'off');
[~, identifier] = warnings_of(@() fmindirect(f, -1e20 * [1 1], 1e20 * [1 1], options));
assert_equal(identifier, 'dgo:resolution');
end

function test_the_tolerance_does_not_swallow_a_constraint_in_small_units()
P = struct('f', @(x) 1e9 * x, 'A', -1, 'b', -5e-9);
result = solved('DIRECT_auto', P, [0 1e-8], quiet('maxevals', 200));
assert_near(result.x, 5e-9, 1e-12);
P = struct('f', P.f, 'constraint', @(x) 5e-9 - x);
[~, printed, identifier] = solved('DIRECT_auto', P, [0 1e-8], quiet('maxevals', 200));
assert_equal(identifier, 'dgo:tolerance');
assert_contains(printed, 'ept');
end

function test_a_complex_value_does_not_end_the_run()
P = struct('f', @(x) -sqrt(1 - x(1) - x(2)) - x(1) - x(2) / 2, 'A', [1 1], 'b', 1);
result = solved('DIRECT_auto', P, [0 1; 0 1], quiet('maxevals', 3000));
assert_near(result.f, -1.25, 1e-4);
f = @(x) sqrt(4 - x' * x) * (x(1) - 1);
for onerror = {'stop', 'skip'}
  counted();
  [result, printed, identifier, count] = solved('DIRECT_auto', @(x) counted(f, x), [-3 3; -3 3], ...
                                                quiet('maxevals', 3000, 'onerror', onerror{1}));
  outside = sum(cellfun(@(x) ~isreal(f(x)), num2cell(counted(), 1)));
  assert_near(result.f, -3.5203, 1e-4);
  assert_equal({identifier, count, result.info.failed}, {'dgo:complex', 1, outside});
  assert_contains(printed, sprintf('%d points', outside));
end
end

function ask_and_tell(algorithm, model, D, OPTS)
s = dgo.Search(algorithm, D, OPTS);
while ~s.done()
  [F, G, H] = model(s.ask());
  s.tell(F, G, H);
end
end

function test_a_complex_f_g_or_h_is_a_point_without_a_value_in_every_form()
% Each function is complex for x(1) < 0.3, where the minimum would otherwise be.
f = @(X) sum(X, 1);
z = @(X) 1e-12i * (X(1, :) < 0.3);
models = {@(X) deal(f(X) + z(X), -f(X), []), @(X) deal(f(X), [-f(X); z(X) - 1], []), ...
          @(X) deal(f(X), [], single(z(X)))};
D = [0 1; 0 1];
for model = models
  P = struct('model', model);
  expected = solved('DIRECT_GLce', P, D, quiet('maxevals', 60));
  assert(expected.x(1) >= 0.3 && expected.info.failed > 0);
  runs = {@() DIRECT_GLce(P, D, quiet('maxevals', 60, 'vectorized', true))
          @() DIRECT_GLce(P, D, quiet('maxevals', 60, 'parallel', 2))
          @() ask_and_tell('DIRECT_GLce', model{1}, D, quiet('maxevals', 60))};
  for k = 1:numel(runs)
    [printed, identifier, count] = warnings_of(runs{k});
    assert_equal({identifier, count}, {'dgo:complex', 1});
    assert_contains(printed, '0.1666');
  end
  [~, x, ~, info] = dgo.last();
  assert_equal({x, info.failed}, {expected.x, expected.info.failed});
end
options = struct('Display', 'off', 'MaxFunEvals', 300, 'UseVectorized', true);
[~, identifier] = warnings_of(@() fmindirect(@(X) sqrt(X(:, 1) - 0.3), [0 0], [1 1], options));
assert_equal(identifier, 'dgo:complex');
end

function test_many_contradictory_constraints_do_not_stall_the_search()
t = linspace(0, 3, 2000)';
y = 2 * exp(-1.5 * t) + 1 + 0.05 * sin(40 * t);
P.f = @(x) sum(x);
P.constraint = @(x) (x(1) * exp(-x(2) * t) + x(3) - y).^2 - 1e-4;
% The time limit only ends a run that has stalled.
result = solved('DIRECT_auto', P, repmat([0 10], 3, 1), quiet('maxevals', 500, 'maxtime', 60));
assert_equal({result.info.stop, result.info.feasible}, {'maxevals', false});
end

function test_an_error_that_is_not_utf8_arrives_or_is_skipped()
needs('Octave', 'only its characters are bytes');
text = ['failed at 20 ' char(176) 'C'];
write_text('overheat.m', {'function y = overheat(x, text)', 'y = x;', 'if any(x > 0.6)', ...
                     'error(''my:id'', ''%s'', text);', 'end', 'end'});
addpath(pwd());
overheat = str2func('overheat');
f = @(x) overheat(x, text);
calls = {f, quiet(); f, quiet('vectorized', true); f, quiet('parallel', 2)
         struct('f', @(x) x, 'constraint', @(x) overheat(x, text) - 1), quiet()
         struct('model', @(x) overheat(x, text)), quiet()
         str2func(['@(x) overheat(x, ''' text ''')']), quiet('journal', 'run.jsonl')};
for k = 1:size(calls, 1)
  [P, OPTS] = calls{k, :};
  OPTS.maxevals = 20;
  assert_error(@() DIRECT_GLce(P, [0 1], OPTS), 'my:id', text);
  OPTS.onerror = 'skip';
  [result, printed] = solved('DIRECT_GLce', P, [0 1], OPTS);
  assert(result.f < 0.1 && result.info.failed > 0);
  assert_contains(printed, 'failed at 20');
end
assert_error(@() fmindirect(@(x) error('dgo:mine', '%s', text), 0, 1), 'dgo:mine', text);
end

function test_ask_and_tell_does_not_pay_again_for_a_journal()
f = @(X) sum((X - 0.3).^2, 1);
OPTS = quiet('maxevals', 100, 'journal', 'run.jsonl');
expected = DIRECT_auto(f, [0 1; 0 1], OPTS);
s = dgo.Search('DIRECT_auto', [0 1; 0 1], OPTS);
assert_equal({s.done(), s.result()}, {true, expected});
end

function test_ask_and_tell_asks_for_the_points_of_the_plain_call()
f = @(X) sum((X - 0.3).^2, 1);
OPTS = quiet('maxevals', 40);
for algorithm = dgo.algorithms()
  counted();
  expected = {algorithm.name, dgo.solve(algorithm.name, @(x) counted(f, x), [0 1; -1 1], OPTS)};
  expected{3} = counted();
  s = dgo.Search(algorithm.name, [0 1; -1 1], OPTS);
  while ~s.done()
    s.tell(counted(f, s.ask()));
  end
  assert_equal({algorithm.name, s.result(), counted()}, expected);
end
end

function test_an_output_function_that_returns_a_byte_count_gets_one_warning()
OPTS = quiet('maxevals', 5000, 'polish', true, 'outputfcn', @(s) fprintf('%9.3f\n', s.f));
for algorithm = {'DIRECT', 'DIRECT_auto', 'MrDIRECT'}
  [result, printed, identifier, count] = solved(algorithm{1}, @abs, [-1 2], OPTS);
  assert_equal({result.info.stop, identifier, count}, {'outputfcn', 'dgo:outputfcn', 1});
  assert_contains(printed, 'returned 10', 'return false');
end
printing = @(x, values, state) fprintf('%s\n', state);
options = struct('Display', 'off', 'OutputFcn', {{printing, printing}});
[~, identifier, count] = warnings_of(@() fmindirect(@abs, -1, 2, options));
assert_equal({identifier, count}, {'dgo:outputfcn', 1});
end

function no_output(~)
end

function test_other_output_functions_stop_or_go_on_without_a_warning()
cases = {@(s) true, 'outputfcn'; @(s) 1, 'outputfcn'; @(s) 0, 'maxits'; @(s) disp(s.f), 'maxits'
         @(s) fprintf('%g\n', s.f) < 0, 'maxits'; @(s) no_output(s), 'maxits'};
for k = 1:size(cases, 1)
  OPTS = quiet('maxits', 3, 'outputfcn', cases{k, 1});
  [result, ~, ~, count] = solved('DIRECT', @abs, [-1 2], OPTS);
  assert_equal({result.info.stop, count}, {cases{k, 2}, 0});
end
end
