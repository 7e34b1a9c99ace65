function tests = test_compat()
% The reference toolbox's names, self-describing problems, and Finkel's interface.
tests = localfunctions();
end

function folder = use_old_names()
here = fileparts(mfilename('fullpath'));
folder = fullfile(fileparts(fileparts(here)), 'matlab', 'compat');
addpath(folder, fullfile(here, 'described'));
end

function test_plor_gives_the_published_history_in_every_form()
use_old_names();
OPTS = struct('maxevals', 50, 'maxits', 100, 'testflag', 1, 'tol', 0.01, 'showits', 0);
D = [-15 5; -3 3];
own = struct('f', 'ridge');
library = struct('f', 'Bukin6');
for call = {{own, OPTS}, {own, OPTS, D}, {own, D, OPTS}, {library, OPTS}, {library, D, OPTS}}
  [~, ~, history] = dPlor(call{1}{:});
  assert_equal(history(:, 2)', [5 7 13 19 27 33 41 47 55]);
  assert_near(history([1 3 5 7 9], 3)', [16.7833 5.65 1.9537 0.7167 0.3060], 1e-4);
end
end

function test_glc_takes_the_published_count_in_every_form()
use_old_names();
OPTS = struct('maxevals', 10000, 'testflag', 1, 'tol', 1, 'showits', 0);
stale = setfield(OPTS, 'globalmin', 0);
known = setfield(OPTS, 'globalmin', -6961.81387512);
named = struct('f', 'G06', 'constraint', 'G06c');
D = [13 100; 0 100];
for call = {{struct('f', 'crescent'), stale}, {struct('f', 'G06'), stale}, {named, known, D}, ...
            {named, D, known}}
  [f, ~, history] = dDirect_GLc(call{1}{:});
  assert_equal(history(end, 1:2), [14 1027]);
  assert_near(f, -6901.5099081387, 1e-9);
end
end

function test_every_name_runs_its_algorithm()
files = dir(fullfile(use_old_names(), '*.m'));
names = setdiff(strrep({files.name}, '.m', ''), {'Direct'});
assert_equal(numel(names), 95);
warning('off', 'dgo:algorithm');
P = dgo.problem('Branin');
OPTS = struct('maxevals', 60, 'showits', 0, 'ep', 1e-3);
reached = {};
for name = names
  reached(end + 1) = regexp(help(name{1}), '(\w+) under a name', 'tokens', 'once');
  [f, x, history] = feval(name{1}, P, P.bounds, OPTS);
  [g, y, ours] = dgo.solve(reached{end}, P, P.bounds, setfield(OPTS, 'finishiteration', true));
  assert_equal({f, x, history(:, 1:3)}, {g, y, ours(:, 1:3)});
end
assert_equal(numel(unique(reached)), 36);
end

function test_the_argument_order_picks_the_defaults_of_a_release()
use_old_names();
P = dgo.problem('Rosenbrock', 3);
quiet = struct('showits', 0, 'maxevals', 5000);
[~, ~, ~, paper] = dDirectl(P, P.bounds, quiet);
[~, ~, ~, later] = dDirectl(P, quiet, P.bounds);
assert_equal({paper.stop, paper.iterations}, {'maxits', 100});
assert(later.iterations > 100);
assert_contains(warnings_of(@() dPlor(P, P.bounds, struct('maxits', 2))), 'Iter:    2');
end

function test_what_the_reference_let_pass_only_warns()
use_old_names();
OPTS = struct('maxits', 3, 'showits', 0, 'globalxmin', [1; 1], 'dimension', 7);
[printed, identifier] = warnings_of(@() dPlor(struct('f', 'ridge'), OPTS));
assert_equal({printed, identifier}, {'', ''});
[printed, identifier] = warnings_of(@() dPlor(struct('f', 'ridge'), setfield(OPTS, 'maxeval', 9)));
assert_equal(identifier, 'dgo:option');
assert_contains(printed, 'OPTS.maxeval');
OPTS.dimension = [];
for name = {'crescent', 'G06'}
  [~, identifier] = warnings_of(@() dPlor(struct('f', name{1}), OPTS));
  assert_equal(identifier, 'dgo:constraint');
end
end

function test_static_names_survive_a_budget_that_cannot_be_claimed()
use_old_names();
OPTS = struct('maxits', 3, 'maxevals', Inf, 'showits', 0);
[~, ~, history] = sPlor(struct('f', 'ridge'), OPTS);
assert_equal(history(:, 2)', [5 7 13]);
assert_error(@() sPlor(struct('f', 'ridge'), setfield(OPTS, 'storage', 'static')), 'dgo:memory');
end

function value = hidden(x)
value = sum(x.^2);
end

function test_parallel_names_use_workers_where_they_can()
needs('Octave', 'worker processes');
needs('POSIX', 'worker processes');
use_old_names();
OPTS = struct('testflag', 1, 'tol', 1, 'showits', 0);
lastwarn('');
[~, ~, history] = parallel_dDirect_GLc(struct('f', 'crescent'), OPTS);
assert_equal({history(end, 2), lastwarn()}, {1027, ''});
OPTS = struct('maxits', 1, 'showits', 0);
assert(parallel_dDirect(struct('f', @(x) getpid()), [0 1], OPTS) ~= getpid()); % Octave only
printed = warnings_of(@() parallel_dDirect(struct('f', @(x) hidden(x)), [0 1], OPTS));
assert_contains(printed, 'runs serially');
end

function test_our_names_ask_a_problem_only_for_a_missing_D()
use_old_names();
[f, x, ~, info] = DIRECT_GL('bowl', struct('dimension', 3, 'testflag', 1));
assert_equal({info.stop, numel(x)}, {'target', 3});
assert_near(f, 3, 3e-4);
[~, ~, ~, info] = DIRECT_GLc(@crescent, struct('testflag', 1, 'tol', 1, 'showits', 0));
assert_equal(info.evaluations, 1027);
assert(DIRECT_GL('crescent', [13 100; 0 100], struct('maxevals', 500)) < -7000);
assert_error(@() DIRECT_GL('bowl'), 'dgo:dimension', 'OPTS.dimension');
assert_error(@() DIRECT_GL(@hidden), 'dgo:bounds', 'D is missing', 'hidden');
[~, x] = dDirect_GL(struct('f', 'bowl'), struct('maxits', 1, 'showits', 0));
assert_equal(numel(x), 1);
end

function test_a_file_without_a_known_minimum_has_no_target()
use_old_names();
write_text('unknown.m', {'function y = unknown(x)', 'if nargin, y = x; return; end', ...
  'y = struct(''nx'', 1, ''xl'', @(n) -1, ''xu'', @(n) 0, ''fmin'', @(n) -Inf);', 'end'});
addpath(pwd());
calls = {@dPlor, 1; @PLOR, true; @DIRECT_auto, 'on'};
for k = 1:size(calls, 1)
  OPTS = struct('testflag', calls{k, 2}, 'maxits', 3, 'showits', 0);
  [printed, identifier] = warnings_of(@() feval(calls{k, 1}, struct('f', 'unknown'), OPTS));
  assert_contains(printed, '-Inf', 'without a target');
  [~, ~, ~, info] = dgo.last();
  assert_equal({identifier, info.stop}, {'dgo:target', 'maxits'});
end
OPTS.globalmin = -0.5;
assert_equal(warnings_of(@() PLOR('unknown', OPTS)), '');
end

function test_a_benchmark_takes_problems_that_describe_themselves()
use_old_names();
result = dgo.benchmark('DIRECT_GLc', {'crescent'}, struct('tol', 1, 'showits', 0));
assert_equal(result.runs.evaluations, 1027);
end

function test_the_folder_of_old_names_finds_the_rest()
folder = use_old_names();
rmpath(fileparts(folder));
assert_equal(dPlor(struct('f', @(x) x), [0 2], struct('maxits', 1, 'showits', 0)) < 1, true);
end

function value = goldstein_price(x)
value = (1 + (x(1) + x(2) + 1)^2 * (19 - 14 * x(1) + 3 * x(1)^2 - 14 * x(2) + 6 * x(1) * x(2) ...
  + 3 * x(2)^2)) * (30 + (2 * x(1) - 3 * x(2))^2 * (18 - 32 * x(1) + 12 * x(1)^2 + 48 * x(2) ...
  - 36 * x(1) * x(2) + 27 * x(2)^2));
end

function test_finkels_name_stands_beside_ours()
use_old_names();
Problem.f = @goldstein_price;
opts = struct('testflag', 1, 'globalmin', 3, 'showits', 0);
[~, ~, history] = Direct(Problem, [-2 2; -2 2], opts);
% The count of Jones, Perttunen and Stuckman (1993).
assert_equal({history(end, 2), size(history, 2)}, {191, 3});
[~, ~, history] = DIRECT(Problem, [-2 2; -2 2], opts);
assert_equal({history(end, 2), size(history, 2)}, {191, 4});
[~, ~, history] = Direct(Problem, [-2 2; -2 2], struct('showits', 0));
assert_equal(history(:, 2)', [5 7 13]);
end

function [f, c] = with_constraints(x, edge)
f = sum(x.^2);
c = [edge - x(1), edge - x(2)];
end

function [f, flag] = with_flag(x, edge)
f = sum(x.^2);
flag = any(x < edge);
end

function test_finkels_constraints_and_extra_inputs()
use_old_names();
opts = struct('maxevals', 1500, 'maxits', 200, 'showits', 0);
D = [-1 2; -1 2];
apart = struct('f', @(x, edge) sum(x.^2), 'numconstraints', 2);
apart.constraint = struct('func', {@(x, edge) edge - x(1), @(x, edge) edge - x(2)}, 'penalty', 5);
joint = struct('f', @with_constraints, 'numconstraints', 2);
joint.constraint = struct('func', {@with_constraints, []}, 'penalty', 5);
[f, x] = Direct(apart, D, opts, 0.25);
assert_near(x, [0.25; 0.25], 1e-3);
assert_equal(Direct(joint, D, opts, 0.25), f);
[~, x] = Direct(struct('f', @with_flag), D, setfield(opts, 'impcons', 1), 0.25);
assert(all(x >= 0.25 & x < 0.26));
[~, x] = Direct(struct('f', @(x, centre) sum((x - centre).^2)), D, opts, 0.7);
assert_near(x, [0.7; 0.7], 1e-3);
assert_error(@() Direct(setfield(apart, 'numconstraints', 3), D, opts), 'dgo:constraint');
end
