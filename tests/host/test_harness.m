function tests = test_harness()
% The runner and the assertions can fail: every other test relies on that.
tests = localfunctions();
end

function test_assert_equal_shows_both_values()
assert_equal({NaN, struct('a', 'text')}, {NaN, struct('a', 'text')});
assert_error(@() assert_equal([1 2], [1; 2]), 'test:equal', '[1;2]', '[1 2]');
assert_error(@() assert_equal(struct('a', {{'b'}}), []), 'test:equal', 'a: {''b''}', '0x0 double');
end

function test_assert_near_minds_size_and_nan()
assert_near([1.05 Inf NaN], [1 Inf NaN], 0.1);
assert_error(@() assert_near(1.2, 1, 0.1), 'test:near', 'within 0.1');
assert_error(@() assert_near(NaN, 1, 0.1), 'test:near');
assert_error(@() assert_near([], 1, 0.1), 'test:near');
end

function test_assert_error_wants_the_identifier_and_each_text()
raise = @() error('a:b', 'one two');
failure = assert_error(raise, 'a:b', 'one', 'two');
assert_equal(failure.message, 'one two');
assert_error(@() assert_error(raise, 'a:c'), 'test:error', 'a:b');
assert_error(@() assert_error(raise, 'a:b', 'one', 'three'), 'test:contains', 'three');
try
  assert_error(@() 1, 'a:b');
  noticed = false;
catch
  noticed = true;
end
assert(noticed);
end

function test_run_octave_returns_the_status_and_both_streams()
[status, output] = run_octave({'fprintf(''it''''s $HOME\n'');', 'assert_equal(1, 2);'});
assert_equal(status, 1);
assert_contains(output, 'it''s $HOME', 'Expected 2');
end

function test_the_runner_counts_failures_and_isolates_tests()
copy_runner();
write_test('test_a', {'function test_litters()', 'mkdir(''x''); warning(''off'', ''a:b'');', ...
                      'end', 'function test_fails()', 'error(''a:b'', ''broken'');', 'end', ...
                      'function not_a_test()', 'error(''never'');', 'end'});
write_test('test_b', {'function test_starts_clean()', 'assert(numel(dir()) == 2);', ...
                      'w = warning(''query'', ''a:b''); assert(strcmp(w.state, ''on''));', 'end'});
write_test('test_c', {});
[status, output] = run_octave('addpath(fullfile(pwd(), ''tests'')); run_host_tests();');
assert_equal(status, 1);
assert_contains(output, 'FAILED test_a/test_fails', 'broken', 'test_a.m:8', 'FAILED test_c', ...
                '2 passed, 2 failed');
end

function test_the_runner_fails_when_the_filter_leaves_no_test()
copy_runner();
write_test('test_a', {'function test_one()', 'end', 'function test_two()', 'end'});
[status, output] = run_octave(['addpath(fullfile(pwd(), ''tests'')); ' ...
                               'run_host_tests(''two''); run_host_tests(''three'');']);
assert_equal(status, 1);
assert_contains(output, '1 passed, 0 failed', '0 passed, 0 failed');
end

function test_the_runner_skips_by_a_marker_and_says_why()
copy_runner();
write_test('test_a', {'function test_one()', 'needs(''Octave'', ''so'');', 'end', ...
                      'function test_two()', 'needs(''MATLAB'', ''strings'');', 'end'});
write_text('tests/host/test_b.m', ...
           {'function t = test_b()', 'needs(''No Toolbox'', ''all'');', 'end'});
[status, output] = run_octave(['addpath(fullfile(pwd(), ''tests'')); ' ...
                               'run_host_tests(); run_host_tests(''two'');']);
assert_equal(status, 1);
assert_contains(output, 'skipped test_a/test_two, which needs MATLAB: strings', ...
                'skipped test_b', '1 passed, 0 failed, 2 skipped', '0 passed, 0 failed, 1 skipped');
end

function copy_runner()
mkdir('matlab');
mkdir(fullfile('tests', 'host', 'helpers'));
copyfile(which('run_host_tests'), 'tests');
end

function write_test(name, body)
file = fopen(fullfile('tests', 'host', [name '.m']), 'w');
fprintf(file, '%s\n', ['function tests = ' name '()'], 'tests = localfunctions();', 'end', body{:});
fclose(file);
end
