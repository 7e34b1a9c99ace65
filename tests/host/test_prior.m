function tests = test_prior()
% Starting from past results, in dgo.solve and fmindirect.
tests = localfunctions();
end

function f = bowl(X)
f = sum((X - [0.3; 0.6]).^2, 1);
end

function X = old_points()
X = mod([0.37; 0.61] * (1:20), 1);
end

function OPTS = with_prior(prior, varargin)
OPTS = struct('prior', {prior}, 'maxevals', 30, 'showits', 0, varargin{:});
end

function code = advice(message)
code = regexp(message, 'call again with (.*;)', 'tokens', 'once');
code = code{1};
end

function test_every_form_gives_the_same_run()
D = [0 1; 0 1];
[~, ~, ~, info] = DIRECT(@bowl, D, struct('maxevals', 21, 'samples', true, 'journal', 'a.jsonl'));
[X, F] = deal(info.samples.x, info.samples.f);
expected = outcome('DIRECT_auto', @bowl, D, with_prior(struct('x', X, 'f', F)));
for prior = {info.samples, 'a.jsonl', struct('x', X, 'f', F'), ...
             struct('x', num2cell(X, 1), 'f', num2cell(F)), ...
             {struct('x', X(:, 1)', 'f', F(1)), [], {'a.jsonl'}}}
  counted();
  assert_equal(outcome('DIRECT_auto', @(x) counted(@bowl, x), D, with_prior(prior{1})), expected);
  assert(~any(ismember(counted()', X', 'rows')));
end
end

function test_a_wrong_shape_names_the_field()
X = old_points();
F = bowl(X);
[~, ~, ~, info] = DIRECT(@bowl, [0 1; 0 1], struct('maxevals', 5));
wrong = {struct('x', X', 'f', F'), 'transpose'; struct('x', X, 'f', F(1:5)), 'OPTS.prior.f'
         struct('x', X, 'f', []), 'use x0'; struct('x', [X; F], 'f', F), 'OPTS.prior.x has 3'
         X, 'give a struct'; info, 'info.samples'};
for row = wrong'
  assert_error(@() DIRECT(@bowl, [0 1; 0 1], with_prior(row{1})), 'dgo:option', row{2});
end
P = struct('f', @bowl, 'constraint', @(x) 1 - sum(x));
assert_error(@() DIRECT_auto(P, [0 1; 0 1], with_prior(struct('x', X, 'f', F))), ...
             'dgo:option', 'OPTS.prior.g');
end

function test_a_point_that_is_not_allowed_is_never_the_answer()
prior = struct('x', [0.3; 0.6], 'f', 0);
assert_equal(DIRECT(@bowl, [0 1; 0 1], with_prior(prior)), 0);
for algorithm = {@DIRECT, @DIRECT_auto}
  assert(algorithm{1}(@bowl, [0.5 1; 0 1], with_prior(prior)) > 0.039);
  assert(algorithm{1}(@bowl, [0 1; 0.5 0.5], with_prior(prior)) > 0.009);
  assert(algorithm{1}(@bowl, [0 1; 0 3], with_prior(prior, 'integers', 2)) > 0.159);
  assert(algorithm{1}(@bowl, [0 1; 0 1], with_prior(prior, 'maximize', true)) > 0.5);
end
end

function test_hidden_constraints_are_not_computed_again()
P = struct('f', @bowl, 'constraint', @(x) counted(@(y) 1.2 - sum(y), x));
counted();
DIRECT_Barrier(P, [0 1; 0 1], struct('maxevals', 40, 'journal', 'a.jsonl'));
before = counted();
DIRECT_Barrier(P, [0 1; 0 1], with_prior('a.jsonl'));
assert(~any(ismember(counted()', before', 'rows')));
end

function test_the_advice_at_a_bound_can_be_run()
D = [0 0.1; 0 1];
OPTS = struct('maxevals', 40, 'journal', 'it''s; D(1, 2) = 3;.jsonl');
for step = 1:2
  [~, ~, ~, info] = DIRECT_auto(@bowl, D, OPTS);
  eval(advice(info.message));
end
assert_equal(D, [0 0.4; 0 1]);
assert_contains(OPTS.journal, '-3.jsonl');
[f, ~, ~, info] = DIRECT_auto(@bowl, D, OPTS);
assert(f < 1e-10);
assert_contains(info.message, 'The prior gave 80 points');
end

function test_the_advice_of_fmindirect_can_be_run()
fun = @(x) sum((x - [0.6 1.3]).^2);
for more = {{}, {'Journal', 'D(1, 2) = ''OPTS.x0'';.jsonl'}, {'samples', true}}
  [lb, ub] = deal([0 0], 1);
  options = struct('MaxFunEvals', 40, 'Display', 'off', more{1}{:});
  [x, ~, ~, output] = fmindirect(fun, lb, ub, [], options); %#ok<ASGLU>
  if isfield(options, 'samples')
    [~, ~, ~, output, trials] = fmindirect(fun, lb, ub, [], options); %#ok<ASGLU>
  end
  eval(advice(output.message));
  assert_equal(ub, [1 2]);
  assert_near(fmindirect(fun, lb, ub, [], options), [0.6 1.3], 1e-4);
end

options = struct('MaxFunEvals', 20, 'Display', 'off', 'journal', 'b.jsonl', ...
                 'InitialPoints', struct('X', [0 0], 'Fval', fun([0 0])));
problem = struct('objective', fun, 'lb', [0 0], 'ub', [1 1], 'options', options);
fmindirect(problem);
problem.ub = [2 2];
failure = assert_error(@() fmindirect(problem), 'dgo:journal', 'problem.options.prior');
eval(advice(failure.message));
[~, ~, ~, output] = fmindirect(problem);
assert_contains(output.message, 'The prior gave 21 points');
end

function test_trials_go_back_in_as_initial_points()
fun = @(x) counted(@bowl, x(:));
nonlcon = @(x) deal([1.2 - sum(x); -x(1)], []);
X = old_points()';
options = struct('MaxFunEvals', 25, 'Display', 'off', 'InitialPoints', X);
[~, ~, ~, ~, first] = fmindirect(fun, [0 0], [1 1], nonlcon, options);
assert_equal(first, struct('X', [X; first.X(21:25, :)], 'Fval', bowl(first.X')', ...
                           'Ineq', [1.2 - sum(first.X, 2), -first.X(:, 1)]));
counted();
options.InitialPoints = first;
[~, fval, ~, output, second] = fmindirect(fun, [0 0], [1 1], nonlcon, options);
assert_equal({second.X, size(second.Ineq), output.funcCount}, {[first.X; counted()'], [50 2], 25});
assert_near(fval, 0.045, 1e-6);

% Without the constraints' values, the points must be evaluated.
options.InitialPoints = rmfield(first, 'Ineq');
fmindirect(fun, [0 0], [1 1], nonlcon, options);
assert_equal(counted()', first.X);
for wrong = {X', struct('X', X, 'Fval', [1 2]), struct('x', X, 'f', 1), 'text'}
  options.InitialPoints = wrong{1};
  assert_error(@() fmindirect(fun, [0 0], [1 1], [], options), 'dgo:option', ...
               'options.InitialPoints');
end
end
