function tests = test_input()
% Input as people type it gives the result of clean input; wrong input gets one clear error.
tests = localfunctions();
end

function [P, D, OPTS, expected] = clean()
P.f = @(x) floor(8 * sum(abs(x - [1; 0; 2])));
D = [0 4; -3 1; 1 5];
OPTS = struct('maxevals', 1300);
expected = outcome('DIRECT_GL', P, D, OPTS);
end

function test_bounds_of_any_type_and_orientation()
[P, D, OPTS, expected] = clean();
for typed = {D', int8(D), single(D), sparse(D)}
  assert_equal(outcome('DIRECT_GL', P, typed{1}, OPTS), expected);
end
assert_equal(outcome('DIRECT_GL', @abs, [false; true], OPTS), ...
             outcome('DIRECT_GL', @abs, [0 1], OPTS));
end

function test_values_of_any_real_type()
[P, D, OPTS, expected] = clean();
for convert = {@single, @int32, @sparse, @(v) complex(v, 0)}
  assert_equal(outcome('DIRECT_GL', @(x) convert{1}(P.f(x)), D, OPTS), expected);
end
assert_equal(outcome('DIRECT_GL', @(x) x(1) > 1, D, OPTS), ...
             outcome('DIRECT_GL', @(x) double(x(1) > 1), D, OPTS));
end

function test_options_in_any_spelling()
[P, D, ~, expected] = clean();
typed = struct('MaxEvals', int32(1300), 'TESTFLAG', 'off', 'tol', [], 'Vectorized', false, ...
               'journal', '', 'outputfcn', [], 'showits', single(0));
assert_equal(outcome('direct-gl', P, typed, D), expected);
end

function test_options_may_be_left_out()
D = [1, 1 + 1e-14];
expected = outcome('DIRECT', @abs, D, struct());
for given = {{D}, {D, []}, {[], D}, {D, struct([])}}
  assert_equal(outcome('DIRECT', @abs, given{1}{:}), expected);
end
end

function test_an_objective_by_name()
[~, D, OPTS, expected] = clean();
% The names of variables inside jDGO must not hide the user's functions.
for name = {'user', 'f', 'Ackley'}
  write_text([name{1} '.m'], {['function y = ' name{1} '(x)'], ...
                              'y = floor(8 * sum(abs(x - [1; 0; 2])));', 'end'});
  rehash();
  assert_equal(outcome('DIRECT_GL', struct('f', name{1}), D, OPTS), expected);
  assert_equal(outcome('DIRECT_GL', struct('f', [name{1} '.m']), D, OPTS), expected);
  clear('-f', name{1});
end
end

function test_text_is_never_run_as_code()
assert_error(@() DIRECT(struct('f', '@(x) fopen(''evidence'', ''w'')'), [0 1]), 'dgo:objective');
assert_error(@() DIRECT(struct('f', '100%s\n'), [0 1]), 'dgo:objective', '''100%s\n''');
assert(isempty(dir('evidence*')));
end

function test_wrong_input_is_refused_before_any_call()
counted();
P.f = @(x) counted(@sum, x);
cases = {
  {P, [0 1; 5 1]},                          'bounds',     'D(2, :) is [5 1]'
  {P, [0 1; 0 Inf]},                        'bounds',     'D(2, 2) is Inf'
  {P, [NaN 1]},                             'bounds',     'D(1, 1) is NaN'
  {P, [0 1; -realmax realmax]},             'bounds',     'overflows'
  {P, ones(3)},                             'bounds',     'n-by-2'
  {P, ones(2, 2, 2)},                       'bounds',     '2-by-2-by-2'
  {P, [0 1i]},                              'bounds',     'complex'
  {P, {0, 1}},                              'bounds',     'cell'
  {P, 'ab'},                                'bounds',     'text'
  {P},                                      'bounds',     'D is missing'
  {},                                       'arguments',  'P is missing'
  {P, [0 1], 'maxevals', 5},                'arguments',  'one struct'
  {struct('F', P.f), [0 1]},                'objective',  'P.f is missing'
  {struct('f', 3), [0 1]},                  'objective',  'handle or name'
  {struct('f', 'Ackly'), [0 1]},            'objective',  'Did you mean Ackley?'
  {7, [0 1]},                               'objective',  'P is'
  {struct('f', P.f, 'model', P.f), [0 1]},  'objective',  'P.model'
  {struct('f', P.f, 'A', 1, 'b', 1), [0 1]}, 'constraint', 'DIRECT_GLce'
  {struct('f', P.f, 'nonlcon', P.f), [0 1]}, 'constraint', 'P.nonlcon would be ignored'
  {P, [0 1], 5},                            'option',     'OPTS is'
  {P, [0 1], struct('maxeval', 5)},         'option',     'Did you mean maxevals?'
  {P, [0 1], struct('maxevals', 0)},        'option',     'OPTS.maxevals is 0'
  {P, [0 1], struct('maxevals', NaN)},      'option',     'OPTS.maxevals is NaN'
  {P, [0 1], struct('tol', [1 2])},         'option',     'OPTS.tol is [1 2]'
  {P, [0 1], struct('tol', 1i)},            'option',     'complex'
  {P, [0 1], struct('ep', 1, 'EP', 2)},     'option',     'keep one'
  {P, [0 1], struct('outputfcn', 'nil')},   'option',     'OPTS.outputfcn'
  {P, [0 1], struct('journal', 5)},         'option',     'OPTS.journal'};
for k = 1:size(cases, 1)
  assert_error(@() DIRECT_GL(cases{k, 1}{:}), ['dgo:' cases{k, 2}], cases{k, 3});
end
assert_equal(counted(), []);
end

function test_a_wrong_value_is_named_early_and_late()
cases = {[1 2], '1-by-2'; [], 'empty'; 'a', 'text'; [1i 2], '1-by-2'; {1}, 'cell'};
for k = 1:size(cases, 1)
  for call = [1 1400]
    for onerror = {'stop', 'skip'}
      countdown(call);
      OPTS = struct('onerror', onerror{1});
      assert_error(@() DIRECT(@(x) countdown(x, cases{k, 1}), [0 1; 0 1], OPTS), ...
                   'dgo:objective', 'P.f', cases{k, 2}, 'one real number', 'at x = [');
    end
  end
end
assert_error(@() DIRECT(@(x) sum(x(:)), [0 1], struct('vectorized', 1)), ...
             'dgo:objective', 'a row of 2');
end

function value = countdown(x, wrong)
persistent left
value = sum(x);
left = left - 1;
if nargin == 1
  left = x;
elseif left == 0
  value = wrong;
end
end

function test_an_objective_that_returns_nothing_is_named()
for f = {@no_output, @unset_output, @(x) no_output(x), @no_input}
  assert_error(@() DIRECT(f{1}, [0 1]), 'dgo:objective', 'P.f returned nothing');
end
end

function no_output(~)
end

function value = unset_output(~)
end

function value = no_input()
value = 1;
end

function test_an_output_function_may_return_nothing_but_not_nonsense()
[~, ~, ~, info] = DIRECT(@abs, [0 1], struct('maxits', 2, 'outputfcn', @no_output));
assert_equal(info.stop, 'maxits');
assert_error(@() DIRECT(@abs, [0 1], struct('outputfcn', @(s) 'no')), 'dgo:outputfcn', 'text');
end
