function tests = test_benchmark()
% dgo.benchmark: our algorithms and the user's, on the library's problems and the user's.
tests = localfunctions();
end

function R = quietly(algorithms, suite, varargin)
R = dgo.benchmark(algorithms, suite, struct('showits', 0, varargin{:}));
end

function P = bowl()
P = struct('name', 'bowl', 'f', @(x) 1 + sum(x.^2), 'bounds', [-1 2; -1 2], 'globalmin', 1);
end

function f = visit(P, points)
for x = points
    P.f(x);
end
% A false result, which the benchmark must ignore.
f = P.globalmin;
end

function forever(P, D, ~)
while true
    P.f(D(:, 2)');
end
end

function test_counts_are_the_papers()
R = quietly({'DIRECT', 'direct-gl'}, {'Branin', dgo.problem('Zakharov', 5)}, 'maxevals', 8000);
assert_equal({R.runs.algorithm}, {'DIRECT', 'DIRECT', 'DIRECT_GL', 'DIRECT_GL'});
assert_equal([R.runs([1 4]).evaluations], [195 7737]);
assert_equal(R.table(2).mean_evaluations, (R.runs(3).evaluations + 7737) / 2);
assert_equal(R.profiles.data(2).cost, [R.runs(3).first_hit / 2; R.runs(4).first_hit / 5]);
assert_equal(R.profiles.data(2).share, [0.5; 1]);
end

function test_prints_the_table_unless_told_not_to()
assert_contains(evalc('dgo.benchmark(''DIRECT'', {''Branin''})'), 'median', '0/1', '195');
assert_equal(evalc('quietly(''DIRECT'', {''Branin''});'), '');
end

function test_suite_takes_its_seed()
R = quietly({'PLOR', @(P, D, OPTS) P.f(D(:, 1))}, 'box-shifted', 'maxevals', 20, 'seed', 4);
assert_equal(numel(R.runs), 2 * 81);
P = dgo.problem('Ackley/shifted:4', 2);
assert_equal({R.runs([1 82]).problem}, {P.name, P.name});
assert_equal(R.runs(82).f_min, P.f(P.bounds(:, 1)));
end

function test_every_way_to_a_run_counts_alike()
for pair = {'DIRECT', 'Branin'; 'DIRECT_GLce', 'Three_bar_truss'}'
    P = dgo.problem(pair{2});
    own = P;
    own.name = 'own';
    own.f = @(x) P.f(x);
    R = quietly({pair{1}, str2func(pair{1})}, {P, own});
    assert_equal({R.runs.stop}, repmat({'target'}, 1, 4));
    for field = {'evaluations', 'first_hit', 'f_min'}
        assert_equal([R.runs.(field{1})], repmat(R.runs(1).(field{1}), 1, 4));
    end
end
end

function test_own_solver_is_judged_by_its_calls()
hitter = @(P, D, OPTS) visit(P, [1 1; 0.5 0; 0 0; 1 0]');
liar = @(P, D, OPTS) visit(P, [1; 1]);
R = quietly({hitter, liar}, bowl(), 'maxevals', 50);
assert_equal([R.runs.solved], [true false]);
assert_equal([R.runs.evaluations; R.runs.first_hit; R.runs.f_min], [4 1; 3 NaN; 1 3]);
assert_equal([R.table.mean_evaluations], [4 50]);
end

function test_infeasible_point_is_no_hit()
P = repmat(bowl(), 1, 4);
[P.name] = deal('outside', 'constraint', 'linear', 'model');
P(1).bounds = [0.5 2; -1 2];
P(2).constraint = @(x) 0.5 - x(1);
[P(3).A, P(3).b] = deal([-1 0], -0.5);
[P(4).f, P(4).model] = deal([], @(x) deal(1 + sum(x.^2), 0.5 - x(1), []));
[P.globalmin] = deal(1.25);
R = quietly(@visit_two, P);
assert_equal([R.runs.first_hit; R.runs.f_min], repmat([2; 1.25], 1, 4));
end

function visit_two(P, ~, ~)
if isempty(P.f)
    P.f = P.model;
end
visit(P, [0 0; 0.5 0]');
end

function test_limits_end_a_solver_that_ignores_them()
R = quietly(@forever, bowl(), 'maxevals', 30);
assert_equal({R.runs.stop, R.runs.evaluations}, {'maxevals', 30});
R = quietly(@forever, bowl(), 'maxevals', 1e8, 'maxtime', 0.05);
assert_equal(R.runs.stop, 'maxtime');
end

function test_file_resumes_and_errors_are_tried_again()
solvers = {'DIRECT', @(P, D, OPTS) visit(P, [0; 0])};
broken = bowl();
broken.f = @(x) error('my:own', 'not yet');
R = quietly(solvers, {'Branin', broken}, 'out', 'runs.csv');
assert_equal({R.runs.stop}, {'target', 'error', 'returned', 'error'});
assert_contains(R.runs(4).note, 'not yet');
R = quietly(solvers, {'Branin', bowl()}, 'out', 'runs.csv');
assert_equal([R.resumed, R.runs.solved], [2 1 1 0 1]);
before = fileread('runs.csv');
assert_equal(rmfield(quietly(solvers, {'Branin', broken}, 'out', 'runs.csv'), 'resumed'), ...
    rmfield(R, 'resumed'));
assert_error(@() quietly(solvers, {'Branin'}, 'out', 'runs.csv', 'tol', 1), 'dgo:out', 'tol 0.01');
assert_equal(fileread('runs.csv'), before);
assert_contains(before, '"''@(P, D, OPTS)');
end

function test_mistakes_are_named()
assert_error(@() dgo.benchmark('DIRECT'), 'dgo:arguments');
assert_error(@() quietly('DIRCT', 'box'), 'dgo:algorithm', 'DIRECT?');
assert_error(@() quietly(3, 'box'), 'dgo:algorithm', 'handle');
assert_error(@() quietly({}, 'box'), 'dgo:benchmark');
assert_error(@() quietly('DIRECT', 'boxx'), 'dgo:suite', 'box?');
assert_error(@() quietly('DIRECT', 3), 'dgo:suite');
assert_error(@() quietly('DIRECT', {'Branin', rmfield(bowl(), 'globalmin')}), 'dgo:problem', ...
    'Problem 2', 'globalmin');
assert_error(@() quietly('DIRECT', rmfield(bowl(), 'bounds')), 'dgo:bounds', 'P.bounds');
assert_error(@() quietly('DIRECT', {bowl(), bowl()}), 'dgo:benchmark', 'twice');
assert_error(@() quietly('DIRECT', 'box', 'maxeval', 1), 'dgo:option', 'maxevals?');
assert_error(@() quietly('DIRECT', 'box', 'threads', 0), 'dgo:option', 'threads');
assert_error(@() quietly('DIRECT', 'box', 'seed', 2), 'dgo:option', 'box-shifted');
assert_error(@() quietly('DIRECT', 'box', 'journal', 'j'), 'dgo:option', 'single run');
assert_error(@() quietly('DIRECT', 'box', 'outputfcn', @(s) 0), 'dgo:option', 'single run');
end

function test_ctrl_c_leaves_no_thread_and_frees_the_file()
[~, output] = run_octave({
    'function report()'
    '  threads = char(javaMethod(''getAllStackTraces'', ''java.lang.Thread'').keySet().toString());'
    '  R = dgo.benchmark(''DIRECT'', {''Branin''}, struct(''maxevals'', 1e8, ''out'', ''r.csv''));'
    '  printf(''threads %d, resumed %d\n'', numel(strfind(threads, ''jdgo'')), R.resumed);'
    'end'
    'watch = [''p=%d; (until grep -qs Branin r.csv; do kill -0 $p || exit; sleep 0.1; done; '', ...'
    '         ''kill -INT $p) >/dev/null 2>&1 &''];'
    'system(sprintf(watch, getpid()));'
    'unwind_protect'
    '  dgo.benchmark(''DIRECT'', {''Branin'', dgo.problem(''Schwefel'', 30)}, ...'
    '    struct(''maxevals'', 1e8, ''out'', ''r.csv''));'
    'unwind_protect_cleanup'
    '  report();'
    'end_unwind_protect'});
assert_contains(output, 'threads 0, resumed 1');
end

function visit_complex(P, ~, ~)
assert_equal([P.f(-1), P.constraint(0.25)], [NaN NaN]);
P.f([0.25 1]);
assert_near(imag(P.f(1 + 1e-20i)) / 1e-20, 0.5, 1e-12);
end

function test_a_complex_value_is_no_hit()
P = struct('f', @(x) sqrt(x), 'constraint', @(x) 1e-9 * sqrt(x - 0.5) - 1e-9, ...
           'bounds', [-1 1], 'globalmin', 0.5);
R = quietly({@visit_complex}, {P});
assert_equal({R.runs.stop, R.runs.f_min}, {'returned', 1});
end
