function tests = test_parallel()
% OPTS.parallel with worker processes.
%
% Octave only
needs('Octave', 'worker processes');
needs('POSIX', 'worker processes');
tests = localfunctions();
end

function f = objective(name, varargin)
% A function file in the current folder. Each call leaves its process id in calls.txt.
write_text([name '.m'], {['function [y, g] = ' name '(x)'], ...
            'log = fopen(''calls.txt'', ''a'');', ...
            'fprintf(log, ''%d\n'', getpid());', 'fclose(log);', 'y = sum((x - 0.3).^2);', ...
            'g = 1 - sum(x);', varargin{:}, 'end'});
rehash();
f = str2func(name);
end

function ids = callers()
ids = load('calls.txt');
end

function yes = is_running(id)
% A process that has ended but that nobody has reaped does not count.
[~, state] = system(sprintf('(cat /proc/%d/stat || ps -o state= -p %d) 2>/dev/null', id, id));
yes = ~isempty(state) && isempty(regexp(state, '(^|\) )Z', 'once'));
end

function await(condition)
started = tic();
while ~condition()
  assert(toc(started) < 90, 'Still waiting for %s', func2str(condition));
  pause(0.05);
end
end

function OPTS = quiet(varargin)
OPTS = struct('parallel', 2, 'showits', 0, 'maxevals', 30, varargin{:});
end

function test_cheap_points_equal_serial()
D = repmat([-1 2], 5, 1);
assert_same_search(@DIRECT_GL, @(x) sum(abs(x - 0.3)), D, struct('maxevals', 5000));
end

function test_constraints_and_hybrids_equal_serial()
P = struct('f', @(x) sum(x.^2), 'constraint', @(x) deal([1 - x(1); -x(2)], x(1) - 2 * x(2)));
assert_same_search(@DIRECT_GLce_min, P, [0 2; 0 2], struct('maxevals', 200, 'ept', 0.1));
P.constraint = @(x) 1 - x(1) - x(2);
assert_same_search(@DIRECT_GLh, P, [0 2; 0 2], struct('maxevals', 100));
end

function test_other_partitions_equal_serial()
f = @(x) abs(x(1) - 1) + x(2)^2;
for algorithm = {@BIRMIN, @DISIMPL_V}
  assert_same_search(algorithm{1}, f, [-1 2; -1 2], struct('maxevals', 60));
end
end

function test_vectorized_equals_serial()
P.model = @(X) deal(sum(X.^2, 1), [1 - X(1, :); -X(2, :)], []);
assert_same_search(@DIRECT_GLce, P, [0 2; 0 2], struct('maxevals', 200, 'vectorized', true));
end

function test_a_model_runs_once_a_point_on_workers_that_stay_and_then_go()
P.model = objective('simulation', 'pause(0.03);');
[~, ~, ~, info] = DIRECT_GLce(P, [0 2; 0 2], quiet());
assert_equal(numel(callers()), info.evaluations);
workers = unique(callers());
assert(numel(workers) == 2 && ~any(workers == getpid()));
await(@() ~any(arrayfun(@is_running, workers)));
end

function test_an_error_is_that_of_a_serial_run()
f = objective('fragile', 'if x(1) < 0.2, pause(0.5); end', ...
              'if x(1) ~= 0.5, error(''my:id'', ''100%% bad''); end');
serial = assert_error(@() DIRECT(f, [0 1; 0 1], struct('showits', 0)), 'my:id', '100% bad');
spread = assert_error(@() DIRECT(f, [0 1; 0 1], quiet()), 'my:id');
assert_equal(spread.message, serial.message);
assert_equal(spread.stack(1), serial.stack(1));
assert(dgo.last() <= 0.08 + 1e-15);
assert_error(@() DIRECT(@(x) [x x], [0 1], quiet('onerror', 'skip')), 'dgo:objective', '1-by-2');
end

function test_skipped_errors_and_the_journal_are_those_of_a_serial_run()
warning('off', 'all');
f = objective('patchy', 'if x(1) > 0.6, error(''too far''); end');
OPTS = struct('maxevals', 40, 'onerror', 'skip');
info = assert_same_search(@DIRECT, f, [0 1; 0 1], OPTS);
assert(info.failed > 0);
delete('calls.txt');
DIRECT(f, [0 1; 0 1], quiet('onerror', 'skip', 'journal', 'run.jsonl'));
assert_contains(fileread('run.jsonl'), 'too far');
DIRECT(f, [0 1; 0 1], setfield(quiet('onerror', 'skip', 'journal', 'run.jsonl'), 'maxevals', 40));
assert_equal(numel(callers()), 40);
end

function test_workers_get_the_surroundings_and_may_print_read_and_search()
mkdir('elsewhere');
write_text('elsewhere/offset.m', {'function y = offset()', 'y = 100;', 'end'});
write_text('data.txt', {'1000'});
[status, output] = run_octave({
  'function y = inner(x), y = numel(''it''''s'') + x; end'
  'function y = outer(x)'
  '  global K; disp(''chatter''); system(''cat; echo more''); fgetl(stdin); fclose(''all'');'
  '  y = inner(x) + K + offset() + load(''data.txt'') + str2double(getenv(''JDGO_EXTRA''));'
  '  y = y + DIRECT(@(z) abs(z - 0.5) + 1e5, [0 1], struct(''maxevals'', 5));'
  'end'
  'global K; K = 10; addpath(''elsewhere'');'
  '[~] = dgo.algorithms(); setenv(''JDGO_EXTRA'', ''1e4'');'
  'printf(''<%.1f>'', DIRECT(@outer, [0 1], struct(''parallel'', 1, ''maxevals'', 1)));'});
assert_contains(output, '<111114.5>', 'chatter', 'more');
assert_equal(status, 0);
end

function test_workers_load_the_packages_of_the_host()
mkdir('toy');
mkdir('toy/inst');
write_text('toy/COPYING', {'none'});
write_text('toy/DESCRIPTION', {'Name: toy', 'Version: 1.0.0', 'Date: 2026-01-01', 'Author: a', ...
            'Maintainer: a', 'Title: a', 'Description: a', 'Categories: a'});
write_text('toy/inst/toy.m', {'function y = toy(x)', '%TOY 1 if the package counts as loaded.', ...
            'facts = pkg(''list'', ''toy'');', 'y = double(facts{1}.loaded);', 'end'});
tar('toy.tar', 'toy');
[~, output] = run_octave({
  'pkg(''local_list'', fullfile(pwd(), ''list'')); pkg(''prefix'', pwd(), pwd());'
  'pkg(''install'', ''-local'', ''toy.tar''); pkg(''load'', ''toy'');'
  'printf(''<%d>'', DIRECT(@toy, [0 1], struct(''parallel'', 1, ''maxevals'', 1)));'});
assert_contains(output, '<1>');
end

function y = trace(x)
% Octave has a function of this name too, which a worker must not take for this one.
y = x + 7;
end

function test_a_handle_that_workers_cannot_load_is_refused_and_the_cure_works()
table = containers.Map('a', 1);
text = javaObject('java.lang.StringBuilder');
assert_error(@() DIRECT(@(x) table('a'), [0 1], quiet()), 'dgo:parallel', 'P.f', 'containers.Map');
assert_error(@() DIRECT(@(x) text.length(), [0 1], quiet()), 'dgo:parallel', 'StringBuilder');
assert_error(@() DIRECT(@(x) is_running(x), [0 1], quiet()), 'dgo:parallel', 'calls is_running');
assert_error(@() DIRECT(@(x) trace(x), [0 1], quiet()), 'dgo:parallel', 'g = @trace');
g = @trace;
assert_near(DIRECT(@(x) g(x), [0 1], quiet()), 7, 0.01);
end

function test_a_worker_that_dies_is_replaced()
f = objective('unlucky', 'if x(1) > 0.8 && ~isfile(''died'')', ...
              'save(''died'', ''x''); kill(getpid(), 9); end');
[~, x, history] = DIRECT(f, [0 1; 0 1], quiet());
assert(isfile('died'));
[~, x0, history0] = DIRECT(f, [0 1; 0 1], struct('maxevals', 30));
assert_equal({x, history(:, 1:3)}, {x0, history0(:, 1:3)});
end

function test_a_point_that_kills_workers_is_an_error_or_a_failed_point()
warning('off', 'all');
f = objective('deadly', 'if abs(x - 5 / 6) < 1e-9, exit(3); end');
assert_error(@() DIRECT(f, [0 1], quiet()), 'dgo:parallel', '0.83333', 'skip');
[best, ~, ~, info] = DIRECT(f, [0 1], quiet('onerror', 'skip'));
assert(best < 1e-3 && info.failed == 1);
end

function ends_with_its_workers(signal)
% After the centre, one point hangs in a program of its own, and the other three finish.
objective('endless', 'if x(1) > 0.8, system(''echo $$ >sleeper; exec sleep 600''); end', ...
          'pause(0.05);');
toolbox = fileparts(which('DIRECT'));
octave = fullfile(OCTAVE_EXEC_HOME(), 'bin', 'octave-cli');
[in, out, host] = popen2(octave, {'--norc', '--no-history', ...
  '--quiet', '--path', toolbox, '--eval', ['DIRECT(@endless, [0 1; 0 1], ' ...
  'struct(''parallel'', 2, ''journal'', ''run.jsonl'', ''showits'', 0));']});
closer = onCleanup(@() arrayfun(@fclose, [in out]));
try
  await(@() isfile('sleeper') && sum(fileread('run.jsonl') == newline()) == 1 + 4);
catch failure
  kill(host, 9);
  rethrow(failure);
end
kill(host, signal);
await(@() ~any(arrayfun(@is_running, [host; unique(callers()); load('sleeper')])));
waitpid(host);
assert_equal(sum(fileread('run.jsonl') == newline()), 1 + 4);
end

function test_ctrl_c_ends_the_workers_and_keeps_what_had_finished()
ends_with_its_workers(2);
end

function test_no_worker_outlives_a_killed_host()
ends_with_its_workers(9);
end
