function tests = test_failures()
% Errors in the user's code, Ctrl-C and the lack of memory lose nothing and leave nothing behind.
tests = localfunctions();
end

function value = fragile(x, calls_allowed)
persistent calls
if nargin == 0
  calls = 0;
  return
end
calls = calls + 1;
if calls > calls_allowed
  error('model:diverged', 'Diverged by 100%% at %s', mat2str(x, 17));
end
value = sum((x - 0.3).^2);
end

function test_an_error_is_the_users_own_with_its_point()
for allowed = [0 37 2500]
  fragile();
  failure = assert_error(@() DIRECT_GL(@(x) fragile(x, allowed), [0 1; 0 1]), ...
                         'model:diverged', 'Diverged by 100% at');
  points = regexp(failure.message, '\[.*?\]', 'match');
  assert_equal(str2num(points{2}), str2num(points{1}));
  assert_contains(failure.stack(1).name, 'fragile');
  assert_equal(search_threads(), 0);
end
end

function test_the_point_has_no_needless_digits()
assert_error(@() DIRECT(@(x) error('a:b', 'No'), [10.05 10.05; 0 1]), 'a:b', 'x = [10.05;0.5]');
end

function test_an_early_error_loses_no_value()
fragile();
OPTS = struct('journal', 'run.jsonl');
assert_error(@() DIRECT_GL(@(x) fragile(x, 777), [0 1; 0 1], OPTS), 'model:diverged');
[f, x, history, info] = dgo.last();
[~, F] = dgo.readjournal('run.jsonl');
assert_equal({numel(F), history(end, 2), info.stop}, {777, 777, 'unfinished'});
assert_equal([f, sum((x - 0.3).^2)], min(F) * [1 1]);
end

function value = partial(X)
if any(sum(X, 1) <= 1.1)
  error('model:range', 'Out of range');
end
value = sum((X - [0.7; 0.6]).^2, 1);
end

function test_skipped_errors_are_like_nan_with_one_warning()
OPTS = struct('maxevals', 2000);
expected = outcome('DIRECT_GL', @(x) sum((x - [0.7; 0.6]).^2) + 0 / (sum(x) > 1.1), ...
                   [0 1; 0 1], OPTS);
assert(expected.f < 1e-6 && expected.info.failed > 0);
OPTS.onerror = 'skip';
for vectorized = [false true]
  OPTS.vectorized = vectorized;
  actual = [];
  printed = evalc('actual = outcome(''DIRECT_GL'', @partial, [0 1; 0 1], OPTS);');
  assert_equal(actual, expected);
  assert_equal(numel(strfind(printed, 'warning')), 1);
  assert_contains(printed, 'Out of range');
end
end

function test_when_every_point_fails_the_first_error_is_reported()
OPTS = struct('maxevals', 20, 'onerror', 'skip');
[f, x, info] = deal([]);
printed = evalc('[f, x, ~, info] = DIRECT_GL(@partial, [0 0.5; 0 0.5], OPTS);');
assert_equal({f, x, info.failed, info.feasible}, {NaN, [NaN; NaN], 20, false});
assert_contains(printed, 'Every point failed', 'Out of range');
end

function test_ctrl_c_ends_the_thread_and_keeps_the_best()
% The interrupt unwinds the script, and the cleanup block reports what is left.
for objective = {'@(x) sum(x.^2)', '''Rastrigin'''}
  [~, output] = run_octave({
    'DIRECT(''Sphere'', [0 1], struct(''maxits'', 1));'
    'system(sprintf(''sleep 1; kill -INT %d'', getpid()), false, ''async'');'
    'unwind_protect'
    ['  DIRECT_GL(' objective{1} ', repmat([-4 5], 9, 1), ' ...
     'struct(''maxevals'', Inf, ''maxtime'', 60));']
    'unwind_protect_cleanup'
    '  [f, ~, ~, info] = dgo.last();'
    '  printf(''%s %d threads %d\n'', info.stop, isfinite(f), search_threads());'
    'end_unwind_protect'});
  assert_contains(output, 'unfinished 1 threads 0');
end
end

function test_many_searches_leave_memory_flat()
used = zeros(1, 2);
for round = 1:2
  for k = 1:100
    fragile();
    try
      DIRECT_GL(@(x) fragile(x, 5 + 20 * mod(k, 2)), [0 1; 0 1], struct('maxevals', 10));
    catch failure
      assert_equal(failure.identifier, 'model:diverged');
    end
  end
  javaMethod('gc', 'java.lang.System');
  runtime = javaMethod('getRuntime', 'java.lang.Runtime');
  used(round) = runtime.totalMemory() - runtime.freeMemory();
end
assert_equal(search_threads(), 0);
assert(used(2) - used(1) < 200e3, 'The heap grew by %d bytes', used(2) - used(1));
end

function test_the_users_data_survives_the_first_search()
% This javaaddpath clears variables, as MATLAB's may.
mkdir('mock');
write_text('mock/javaaddpath.m', {'function javaaddpath(jar)', 'clear -global;', ...
  'evalin(''base'', ''clear own'');', ...
  'rmpath(''mock''); clear javaaddpath; feval(''javaaddpath'', jar);', 'end'});
write_text('reads_k.m', {'function [y, count] = reads_k(x)', 'global K', 'persistent calls', ...
  'calls = sum(calls) + 1; count = calls; y = (x - K)^2;', 'end'});
[~, output] = run_octave({
  'warning(''off'', ''Octave:shadowed-function''); addpath(''mock'');'
  'global K; K = 0.4; own = 7; reads_k(0);'
  '[~, x] = DIRECT_GL(''reads_k'', [0 1], struct(''maxevals'', 100));'
  'DIRECT_GL(''reads_k'', [0 1], struct(''maxevals'', 100));'
  '[~, count] = reads_k(0);'
  'printf(''%.1f %.2f %d %d %d\n'', K, x, own, count, numel(javaclasspath()));'});
assert_contains(output, '0.4 0.40 7 202 1');
assert(isempty(strfind(output, 'warning')), output);
end

function test_a_missing_jar_or_java_is_explained()
copyfile(fullfile(fileparts(which('DIRECT')), '+dgo'), '+dgo');
[~, output] = run_octave('DIRECT(@abs, [0 1])');
assert_contains(output, 'jdgo.jar is missing', 'mvn -q -DskipTests package');
[~, output] = run_octave('setenv(''JAVA_HOME'', pwd()); DIRECT(@abs, [0 1])');
assert_contains(output, 'jDGO needs Java', 'default-jre-headless');
end
