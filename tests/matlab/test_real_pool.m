function tests = test_real_pool()
% OPTS.parallel on a real pool.
%
% MATLAB only
needs('Parallel Computing Toolbox', 'a pool');
if isempty(gcp('nocreate'))
  parpool(2);
end
tests = localfunctions();
end

function test_a_pool_gives_the_serial_result()
P = struct('f', @(x) sum(x.^2), 'constraint', @(x) 1 - x(1) - x(2));
assert_same_search(@DIRECT_GLce, P, [0 2; 0 2], struct('maxevals', 80));
end

function test_an_error_in_the_pool_is_the_users_own()
values = [1 2];
f = @(x) values(1 + 2 * (x > 0.8));
assert_error(@() DIRECT(f, [0 1], struct('parallel', true)), 'MATLAB:badsubscript', '0.83333');
end

function test_a_pool_finds_the_number_of_outputs_once()
folder = pwd();
P.model = @(x) deal(sum(x) + fclose(fopen([tempname(folder) '.call'], 'w')), 0.5 - x(1));
DIRECT_GLce(P, [0 1; 0 1], struct('maxevals', 40, 'parallel', true));
assert_equal(numel(dir('*.call')), 41);
end

function test_the_selftest_uses_the_pool()
assert_contains(evalc('dgo.selftest();'), 'ok      parallel workers');
end
