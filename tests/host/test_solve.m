function tests = test_solve()
% Searches from the host: results, options and the faults that users of other optimizers report.
tests = localfunctions();
end

function P = bowl()
P.f = @(x) abs(x(1) - 1) + (x(2) + 2)^2;
end

function test_the_sinusoid_takes_the_papers_evaluations()
t = (1:10)';
model = @(x) exp(x(1) * t) .* sin(2 * pi * x(2) * t + x(3));
P.f = @(x) sum((model([-0.2 0.4 0.3]) - model(x)).^2);
OPTS = struct('testflag', 1, 'globalmin', 0, 'tol', 0.01);
[f, x, history, info] = DIRECT_GL(P, [-1 0; 0 1; 0 1], OPTS);
assert_equal({history(end, 1:3), info.stop, P.f(x)}, {[26 1617 f], 'target', f});
[~, ~, history] = DIRECT(P, OPTS, [-1 0; 0 1; 0 1]);
assert_equal(history(end, 2), 501);
end

function test_traces_match_through_the_bridge()
root = fileparts(fileparts(fileparts(mfilename('fullpath'))));
files = dir(fullfile(root, 'java', 'core', 'src', 'test', 'resources', 'traces', '*.jsonl'));
seen = {};
for k = 1:numel(files)
  lines = strsplit(strtrim(fileread(fullfile(files(k).folder, files(k).name))), newline());
  for line = lines
    trace = jsondecode(line{1});
    if ~any(strcmp(trace.algorithm, seen))
      seen{end + 1} = trace.algorithm;
      check_trace(trace);
    end
  end
end
assert_equal(numel(seen), 36);
end

function check_trace(trace)
P.f = str2func(['@(x) ' trace.objective]);
if isfield(trace, 'inequalities')
  P.constraint = str2func(['@(x) [(' strjoin(trace.inequalities', '); (') ')]']);
end
if isfield(trace, 'penalty')
  P.penalty = trace.penalty;
end
OPTS = trace.options;
OPTS.finishiteration = true;
OPTS.showits = 0;
[~, ~, history] = feval(trace.algorithm, P, [trace.lower, trace.upper], OPTS);
history = history(~isnan(history(:, 3)), :);
assert_equal(history(:, 2), trace.evaluations);
assert_near(history(:, 3), trace.best, 1e-12 * max(abs(trace.best)));
end

function test_each_help_example_gives_what_it_says()
needs('Octave', 'get_help_text');
for algorithm = dgo.algorithms()
  example = regexp(get_help_text(algorithm.name), 'Example:(.*?)% f is near ([\d.]+)', ...
                   'tokens', 'once'); % Octave only
  assert_near(run_example(example{1}), str2double(example{2}), 0.05);
end
end

function f = run_example(code)
f = NaN;
evalc(code);
end

function test_overflow_counts_as_failed()
counted();
f = @(x) exp(900 * x(1)) + (x(1) + 0.5)^2 + (x(2) - 0.2)^2;
[f_min, ~, ~, info] = DIRECT_GL(@(x) counted(f, x), [-1 1; -1 1], struct('maxevals', 1000));
assert(f_min < 1e-8);
assert_equal(info.failed, sum(isinf(cellfun(f, num2cell(counted(), 1)))));
end

function test_tiny_values_are_searched_like_any()
P.f = @(x) -1e-25 * exp(-sum((x - [2.3; 2.6]).^2));
[f, x] = DIRECT_GL(P, [2 3; 2 3], struct('maxevals', 1000));
assert_near(x, [2.3; 2.6], 1e-4);
assert_equal(P.f(x), f);
end

function test_maxtime_stops_inside_a_batch()
[~, ~, ~, info] = DIRECT_GL(@slow, repmat([0 1], 50, 1), struct('maxtime', 0.5));
assert_equal(info.stop, 'maxtime');
assert(info.evaluations < 50);
end

function value = slow(x)
pause(0.02);
value = sum(x);
end

function test_iterations_and_evaluations_are_told_apart()
counted();
P.f = @(x) counted(@(x) abs(x - 2.2), x);
[~, ~, history, info] = DIRECT_GL(P, [1 4], struct('maxits', 6));
assert_equal({size(history), info.stop}, {[6 4], 'maxits'});
assert_contains(info.message, '6 iterations', sprintf('%d evaluations', numel(counted())));
for budget = [1 2 7 1500]
  [~, ~, history, info] = DIRECT_GL(P, [1 4], struct('maxevals', budget));
  assert_equal([numel(counted()), info.evaluations, history(end, 2)], budget * [1 1 1]);
end
end

function test_a_fixed_variable_reaches_everyone()
counted();
P.f = @(x) counted(@(x) sum((x - 0.3).^2), x);
watch = @(state) state.iteration == 3 && numel(state.x) == 3 && state.x(2) == 5;
[~, x, history, info] = DIRECT_GL(P, [0 1; 5 5; 0 1], ...
                                  struct('outputfcn', watch, 'journal', 'run.jsonl'));
X = counted();
assert_equal({info.stop, size(history, 1), x(2), unique(X(2, :))}, {'outputfcn', 3, 5, 5});
assert_equal(size(unique(X', 'rows'), 1), size(X, 2));
assert_equal(dgo.readjournal('run.jsonl'), X);
end

function test_vectorized_gives_the_same_run()
P.f = @(X) abs(X(1, :) - 1) + abs(X(2, :) + 2);
OPTS = struct('maxevals', 3000);
expected = outcome('DIRECT_GL', P, [-5 5; -5 5], OPTS);
OPTS.vectorized = true;
assert_equal(outcome('DIRECT_GL', P, [-5 5; -5 5], OPTS), expected);
assert_equal(outcome('DIRECT_GL', @(X) P.f(X)', [-5 5; -5 5], OPTS), expected);
end

function test_integer_values_give_the_run_of_plain_java()
% The first points and values are integers, which a host might convert to a Java integer type.
for name = {'Sphere', 'Booth'}
  P = dgo.problem(name{1}, 2);
  in_host = outcome('DIRECT_GL', @(x) double_only(P.f, x), [0 18; 0 18], struct('maxevals', 200));
  assert_equal(in_host, outcome('DIRECT_GL', P, [0 18; 0 18], struct('maxevals', 200)));
end
assert_equal(DIRECT_GL(@(x) double(x(1) > 4), [0 18; 0 18], struct('maxevals', 200)), 0);
end

function value = double_only(f, x)
assert(isa(x, 'double') && iscolumn(x));
value = f(x);
end

function test_an_objective_may_run_a_search()
OPTS = struct('maxevals', 60);
inner = @(a) DIRECT_GL(@(b) abs(a - 1) + (b + 2)^2, [-5 5], OPTS);
[~, x] = DIRECT_GL(inner, [-5 5], OPTS);
assert_near(x, 1, 0.02);
assert_equal(search_threads(), 0);
end

function test_showits_prints_each_iteration_and_otherwise_a_short_run_is_silent()
P = bowl();
printed = evalc('DIRECT_GL(P, [-5 5; -5 5], struct(''maxevals'', 30, ''showits'', 1));');
[~, ~, history] = dgo.last();
counts = regexp(printed, 'fn evals: +(\d+)', 'tokens');
assert_equal(str2double([counts{:}]), history(:, 2)');
assert_equal(evalc('DIRECT_GL(P, [-5 5; -5 5], struct(''maxevals'', 30));'), '');
end

function test_a_long_run_shows_one_line_of_progress()
P.f = @slow;
printed = evalc('DIRECT_GL(P, [0 1; 0 1], struct(''maxtime'', 3.3));');
assert_contains(printed, 'evaluations in', 'f_min');
assert_equal(find(printed == newline()), numel(printed));
end

function test_parameters_that_span_decades()
P.f = @(x) sum((log10(x) - [-4; 2]).^2);
OPTS = struct('maxevals', 400, 'logscale', [1 2], 'x0', [1e-6; 1e3], 'journal', 'run.jsonl');
[f, x] = DIRECT_GL(P, [1e-6 1e3; 1e-6 1e3], OPTS);
X = dgo.readjournal('run.jsonl');
assert(f < 1e-4 && f == P.f(x) && all(X(:) >= 1e-6 & X(:) <= 1e3));
assert_equal(X(:, 1), OPTS.x0);
assert_error(@() DIRECT_GL(P, [0 1; 1 2], struct('logscale', true)), 'dgo:option', 'includes 0');
end

function test_distinct_minima_come_best_first()
P.f = @(x) (x(1)^2 - 1)^2 + (x(2) - 0.2)^2;
[f, ~, ~, info] = DIRECT_GL(P, [-2 3; -1 1], struct('maxevals', 3000, 'samples', true));
assert_equal(size(info.samples.x), [2 3000]);
minima = dgo.minima(info);
assert_equal({numel(minima), minima(1).f}, {2, f});
assert_near(sortrows([minima.x]'), [-1 0.2; 1 0.2], 0.05);
[~, ~, ~, info] = DIRECT_GL(@(x) -P.f(x), [-2 3; -1 1], ...
                            struct('maxevals', 3000, 'samples', true, 'maximize', true));
maxima = dgo.minima(info);
assert_equal([maxima.x], [minima.x]);
assert_error(@() dgo.minima(struct('stop', 'maxits')), 'dgo:samples', 'OPTS.samples');
end
