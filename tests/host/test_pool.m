function tests = test_pool()
% The code for MATLAB's parallel pool, tested against the mocks in the folder pool.
needs('Octave', 'the mocks would hide MATLAB''s own functions');
tests = localfunctions();
end

function cleanup = use_pool(doomed)
% Pretend to be on Windows, where Octave has no worker processes and so looks for a pool.
global POOL
POOL = struct('sent', 0, 'most', 0, 'fetches', 0, 'cancelled', [], 'doomed', doomed);
cleanup = pose_as_windows();
addpath(fullfile(fileparts(mfilename('fullpath')), 'pool'));
end

function cleanup = pose_as_windows()
[~] = dgo.algorithms();
warning('off', 'Octave:shadowed-function');
mkdir('windows');
write_text(fullfile('windows', 'isunix.m'), {'function yes = isunix()', 'yes = false;', 'end'});
addpath(fullfile(pwd(), 'windows'));
cleanup = onCleanup(@() clear('-global', 'POOL'));
end

function test_a_pool_gives_the_serial_result_though_a_worker_crashes()
global POOL
cleanup = use_pool(5);
P = struct('f', @(x) sum(x.^2), 'constraint', @(x) 1 - x(1) - x(2));
assert_same_search(@DIRECT_GLce, P, [0 2; 0 2], struct('maxevals', 80, 'outputfcn', @(s) false));
assert(POOL.most > 1 && POOL.most <= 3);
assert_equal(sort(POOL.cancelled), 1:POOL.sent);
end

function test_an_error_in_the_pool_is_the_users_own()
cleanup = use_pool([]);
values = [1 2];
f = @(x) values(1 + 2 * (x > 0.8));
assert_error(@() DIRECT(f, [0 1], struct('parallel', true)), 'Octave:index-out-of-bounds', ...
             'at x = 0.83333');
end

function test_a_point_that_crashes_workers_again_and_again_is_an_error()
cleanup = use_pool(1:3);
assert_error(@() DIRECT(@(x) x, [0 1], struct('parallel', true)), 'dgo:parallel', ...
             'The worker crashed', '0.5');
end

function test_without_the_toolbox_it_warns_and_runs_serially()
cleanup = pose_as_windows();
output = evalc('DIRECT(@(x) x, [0 1], struct(''parallel'', true, ''maxevals'', 3));');
assert_contains(output, 'Parallel Computing Toolbox', 'serially');
assert_near(dgo.last(), 1 / 6, 1e-15);
end

function test_a_pool_finds_the_number_of_outputs_once()
cleanup = use_pool([]);
counted();
P.model = @(x) deal(counted(@sum, x), 0.5 - x(1));
[~, ~, ~, info] = DIRECT_GLce(P, [0 1; 0 1], struct('maxevals', 40, 'parallel', true));
assert_equal([info.evaluations, size(counted(), 2)], [40 41]);
end

function test_a_pool_gives_the_serial_fit_and_front()
global POOL
cleanup = use_pool(5);
fun = @(x) [x(1) - 0.3, x(2) - x(1)^2, x(2) - 0.5];
options = struct('MaxFunEvals', 40, 'maxpending', 6, 'Display', 'off', 'values', {{[0.1 0.4 0.7]}});
for solver = {@lsqdirect, @paretodirect}
  [x, f] = solver{1}(fun, [0 0], [1 1], [], options);
  sent = POOL.sent;
  [x3, f3] = solver{1}(fun, [0 0], [1 1], [], setfield(options, 'UseParallel', 3));
  assert_equal({x3, f3}, {x, f});
  assert(POOL.sent > sent);
end
end
