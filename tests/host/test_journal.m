function tests = test_journal()
% The journal, and ask and tell, from the host.
tests = localfunctions();
end

function test_a_rerun_says_what_it_reused_and_warns_of_another_objective()
P.f = @(x) sum(x.^2);
DIRECT_GL(P, [-1 2], struct('maxevals', 20, 'journal', 'run.jsonl'));
OPTS = struct('maxevals', 30, 'journal', 'run.jsonl');
assert_contains(evalc('DIRECT_GL(P, [-1 2], OPTS);'), '20 values reused');
assert_contains(evalc('DIRECT_GL(@(x) x^2, [-1 2], OPTS);'), 'warning', '@(x) x ^ 2');
end

function test_paths_as_people_type_them()
folder = ['my r' native2unicode(uint8([195 169 240 159 152 128]), 'UTF-8') 'sults'];
mkdir(folder);
DIRECT(@abs, [0 1], struct('maxevals', 1));
home = getenv('HOME');
restore = onCleanup(@() setenv('HOME', home));
setenv('HOME', pwd());
cd(folder);
DIRECT(@abs, [0 1], struct('maxevals', 3, 'journal', 'a 100%.jsonl'));
DIRECT(@abs, [0 1], struct('maxevals', 5, 'journal', ['~/' folder '/b.jsonl']));
cd('..');
assert_equal(numel(strfind(fileread([folder '/a 100%.jsonl']), '"x"')), 3);
assert_equal(size(dgo.readjournal([folder '/b.jsonl'])), [1 5]);
assert_error(@() dgo.readjournal('none.jsonl'), 'dgo:journal', 'none.jsonl', 'no such file');
end

function test_values_and_constraints_come_back_to_the_bit()
P.f = @(x) 1 / (x(1) - 0.5) + pi * 1e-300;
P.constraint = @(x) deal([x(2) - 0.6; 0 / (x(1) < 0.8)], []);
for algorithm = {'DIRECT_GLce', 'DIRECT_GLh'}
  file = [algorithm{1} '.jsonl'];
  feval(algorithm{1}, P, [0 1; 0 1], struct('maxevals', 40, 'journal', file));
  [X, F, details] = dgo.readjournal(file);
  G = [X(2, :) - 0.6; 0 ./ (X(1, :) < 0.8)];
  expected = 1 ./ (X(1, :) - 0.5) + pi * 1e-300;
  expected(strcmp(algorithm, 'DIRECT_GLh') & ~all(G <= 0)) = NaN;
  assert_equal({size(X), F, details.g, details.bounds}, {[2 40], expected, G, [0 1; 0 1]});
end
end

function test_a_killed_host_repeats_at_most_the_point_in_flight()
write_text('deadly.m', {'function y = deadly(x)', 'persistent calls', 'calls = sum(calls) + 1;', ...
  'file = fopen(''calls'', ''a''); fprintf(file, ''.''); fclose(file); pause(0.004);', ...
  'if calls == 19, kill(getpid(), 9); end', 'y = sum((x - 0.3).^2);', 'end'});
code = ['f = DIRECT_GL(@deadly, [0 1; 0 1; 0 1], struct(''maxevals'', 45, ''journal'', ' ...
        '''run.jsonl'')); printf(''f = %.17g\n'', f);'];
for attempt = 1:3
  [~, output] = run_octave(code);
end
f = DIRECT_GL(@(x) sum((x - 0.3).^2), [0 1; 0 1; 0 1], struct('maxevals', 45));
assert_contains(output, sprintf('f = %.17g', f), '36 values reused');
assert_equal(numel(fileread('calls')), 45 + 2);
end

function test_another_process_is_kept_off_a_live_journal()
s = dgo.Search('DIRECT', [0 1], struct('journal', 'run.jsonl'));
dgo.readjournal('run.jsonl');
assert_error(@() DIRECT(@abs, [0 1], struct('journal', 'run.jsonl')), 'dgo:journal', 'live run');
[~, output] = run_octave('DIRECT(@abs, [0 1], struct(''journal'', ''run.jsonl''))');
assert_contains(output, 'live run');
s.close();
end

function test_a_full_disk_is_an_error_and_the_run_resumes()
% A limit on the size of files stands in for the full disk.
needs('Octave', 'it starts a second host');
needs('POSIX', 'ulimit');
write_text('fill.m', {'try', 'DIRECT(@abs, [-1 2], struct(''journal'', ''run.jsonl''));', ...
  'catch failure', 'disp(failure.message); disp(dgo.last());', 'end'});
[~, output] = system(['trap "" XFSZ; ulimit -f 80; octave-cli --norc --no-history --path "' ...
                      fileparts(which('DIRECT')) '" fill.m 2>&1']);
assert_contains(output, 'cannot be written', 'disk space');
OPTS = struct('maxevals', 2000, 'showits', 0);
expected = outcome('DIRECT', @abs, [-1 2], OPTS);
OPTS.journal = 'run.jsonl';
assert_equal(outcome('DIRECT', @abs, [-1 2], OPTS), expected);
end

function test_ask_and_tell_continues_from_its_journal()
OPTS = struct('maxevals', 60, 'journal', 'lab.jsonl', 'showits', 0);
done = false;
while ~done
  s = dgo.Search('DIRECT_GLce', [0 2; 0 2], OPTS);
  X = s.ask();
  s.tell(sum(X.^2, 1), 1 - sum(X, 1));
  done = s.done();
  [f, x] = s.result();
  clear s
end
P = struct('f', @(x) sum(x.^2), 'constraint', @(x) 1 - sum(x));
expected = outcome('DIRECT_GLce', P, [0 2; 0 2], struct('maxevals', 60));
assert_equal({f, x, search_threads()}, {expected.f, expected.x, 0});
end

function test_misuse_leaves_a_search_usable()
assert_error(@() dgo.Search('DIRECT', [1 0]), 'dgo:bounds');
s = dgo.Search('DIRECT', [0 1], struct('outputfcn', @(state) state.iteration == 2));
assert_error(@() s.tell(1), 'dgo:search', 'call ask');
X = s.ask();
assert_error(@() s.tell([1 2]), 'dgo:search', '2 points');
assert_error(@() s.tell('a'), 'dgo:search', 'real numbers');
assert_error(@() s.tell(1, 1), 'dgo:search', 'no constraints');
assert_equal(s.ask(), X);
while ~s.done()
  s.tell(single(s.ask())');
end
assert_equal(size(s.ask()), [1 0]);
assert_error(@() s.tell(1), 'dgo:search', 'has ended');
s.close();
assert_error(@() s.ask(), 'dgo:search', 'closed');
[~, ~, ~, info] = s.result();
assert_equal(info.stop, 'outputfcn');
end

function test_points_in_place_of_values_get_one_warning()
s = dgo.Search('DIRECT_GLce', [0 1]);
X = s.ask();
assert(isempty(warnings_of(@() s.tell(X + 1, X))));
for expected = [1 0]
  X = s.ask();
  [printed, identifier, count] = warnings_of(@() s.tell(X', X.^2));
  assert_equal(count, expected);
  if expected
    assert_equal(identifier, 'dgo:search');
    assert_contains(printed, 's.tell(F)');
  end
end
s.close();
end
