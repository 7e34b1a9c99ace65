function tests = test_external()
% dgo.native, dgo.command and storage, as used from a host.
%
% Octave only
needs('Octave', 'it limits and interrupts the host');
needs('Linux', 'it uses cc, gfortran and /proc');
tests = localfunctions();
end

function write(name, varargin)
file = fopen(name, 'w');
fprintf(file, '%s\n', varargin{:});
fclose(file);
end

function shell(line)
[status, output] = system([line ' 2>&1']);
assert(status == 0, '%s', output);
end

function build_c(centre)
write('m.c', ...
    ['double centre = ' centre ';'], ...
    'double f(unsigned n, const double *x, double *grad, void *data) {', ...
    '  return grad ? 0 : (x[0] - centre) * (x[0] - centre) + x[n - 1]; }', ...
    'double g(unsigned n, const double *x, double *grad, void *data) { return 0.5 - x[1]; }', ...
    'void c(unsigned m, double *r, unsigned n, const double *x, double *grad, void *data) {', ...
    '  r[0] = 0.5 - x[1]; r[m - 1] = x[0] - x[1]; }');
shell('cc -shared -fPIC -ffp-contract=off -o libm1.so m.c');
end

function assert_same_search(P, reference)
options = struct('maxevals', 200);
warning('off', 'dgo:infeasible');
[f, x, history] = DIRECT_GLce(P, [0 1; 0 1], options);
[f2, x2, history2] = DIRECT_GLce(reference, [0 1; 0 1], options);
assert_equal({f, x, history(:, 1:3)}, {f2, x2, history2(:, 1:3)});
end

function test_c_searches_as_the_same_function_in_octave_does()
build_c('0.25');
reference.f = @(x) (x(1) - 0.25) * (x(1) - 0.25) + x(2);
P.f = dgo.native('libm1.so', 'f');
assert_equal(P.f([0.25 1.25; 3 4]), [3 5]);
assert_same_search(P, reference);

P.constraint = dgo.native('libm1.so', 'g');
reference.constraint = @(x) 0.5 - x(2);
assert_same_search(P, reference);
assert_same_search(struct('f', reference.f, 'constraint', P.constraint), reference);
assert_same_search(struct('f', P.f, 'constraint', reference.constraint), reference);

P.constraint = dgo.native('libm1.so', 'c', struct('inequalities', 1, 'equalities', 1));
reference.constraint = @(x) deal(0.5 - x(2), x(1) - x(2));
assert_same_search(P, reference);
assert_same_search(struct('f', reference.f, 'constraint', P.constraint), reference);
assert_error(@() DIRECT(P.constraint, [0 1]), 'dgo:objective', 'P.constraint');
end

function test_fortran_is_recognized_by_its_symbols()
write('m.f90', 'module wing', 'contains', 'double precision function Drag(n, x)', ...
    'double precision x(n)', 'Drag = 2 * x(n)', 'end function', 'end module', ...
    'double precision function f(n, x)', 'double precision x(n)', 'f = sum(x)', 'end', ...
    'double precision function bound(n, x) bind(c)', 'double precision x(n)', 'bound = -x(n)', ...
    'end', 'subroutine c(m, r, n, x)', 'double precision r(m), x(n)', 'r = x(n) - m', 'end');
shell('gfortran -shared -fPIC -o libm2.so m.f90');
at = @(varargin) feval(dgo.native('libm2.so', varargin{:}), [1; 2; 4]);
assert_equal(at('F'), 7);
assert_equal(at('wing.drag'), 8);
assert_equal(at('bound', struct('language', 'fortran')), -4);
assert_equal(at('c', struct('inequalities', 3)), [1; 1; 1]);
end

function test_the_next_run_takes_a_new_build()
build_c('0.25');
f = dgo.native('libm1.so', 'f');
[~, before] = DIRECT(f, [0 1; 0 1], struct('maxevals', 200));
build_c('0.75');
[~, after] = DIRECT(f, [0 1; 0 1], struct('maxevals', 200));
assert_near([before(1), after(1)], [0.25 0.75], 0.02);
end

function test_a_library_finds_its_neighbours_and_names_what_is_missing()
write('a.c', 'double helper(void) { return 5; }');
write('b.c', 'double helper(void); double f(void) { return helper(); }');
shell('cc -shared -fPIC -o libhelper.so a.c && cc -shared -fPIC -o libloose.so b.c');
shell('cc -shared -fPIC -o libb.so b.c -L. -lhelper -Wl,-rpath,''$ORIGIN''');
assert_equal(feval(dgo.native('libb.so', 'f'), 0), 5);
assert_error(@() dgo.native('libloose.so', 'f'), 'dgo:native', 'undefined symbol: helper');
assert_error(@() dgo.native('libb.so', 'absent'), 'dgo:native', 'no function absent');
assert_error(@() dgo.native('absent.so', 'f'), 'dgo:native', 'does not exist');
assert_error(@() dgo.native('b.c', 'f'), 'dgo:native', 'shared library');
end

function test_a_command_is_a_model_and_a_handle()
write('s.awk', '{ x[NR] = $1 } END { printf "%.17g %.17g\n", x[1] + x[2], 0.5 - x[2] }');
f = dgo.command({'awk', '-f', 's.awk'}, struct('inequalities', 1));
mkdir('elsewhere');
cd('elsewhere');
[value, g, h] = f([1 2]);
assert_equal({value, g, h}, {3, -1.5, zeros(0, 1)});
reference = struct('f', @(x) x(1) + x(2), 'constraint', @(x) 0.5 - x(2));
assert_same_search(struct('model', f), reference);
assert_error(@() DIRECT(f, [0 1; 0 1]), 'dgo:constraint', 'DIRECT_GLce');
assert_error(@() DIRECT_GLce(struct('f', @sum, 'constraint', f), [0 1]), 'dgo:constraint', 'P.f');
assert_error(@() dgo.command({'./absent'}), 'dgo:command', 'absent');
assert_error(@() dgo.command('true', struct('timout', 1)), 'dgo:option', 'Did you mean timeout');
end

function test_a_failed_call_warns_and_gives_nan()
[~, output] = run_octave('f = dgo.command(''false'', struct(''keep'', ''kept'')); disp(f(1))');
assert_contains(output, 'status 1', 'kept/point-000001/stderr.txt', 'NaN');
end

function test_ctrl_c_ends_the_program_and_fails_no_point()
% The program interrupts its host, as the keyboard would, and then waits.
write('hang', 'echo $$ > "$2"', 'kill -INT $1', 'exec sleep 100');
for use = {'f(1)', 'DIRECT(f, [0 1], struct(''journal'', ''j''))'}
    write('id', '');
    run_octave(['f = dgo.command({''sh'', ''hang'', getpid(), ''id''}); ' use{1}]);
    assert(~exist(['/proc/' strtrim(fileread('id')) '/exe'], 'file'));
end
assert(isempty(strfind(fileread('j'), 'error')));
end

function test_running_out_of_memory_leaves_the_best_and_a_living_host()
% The address space is limited to what the host has by then, plus its reserve and 150 MB.
% The heap alone holds about 12,000 evaluations, and the JVM's own growth varies.
setenv('JAVA_TOOL_OPTIONS', '-Xmx128m -XX:+UseSerialGC');
setenv('MALLOC_ARENA_MAX', '1');
restore = onCleanup(@() cellfun(@unsetenv, {'JAVA_TOOL_OPTIONS', 'MALLOC_ARENA_MAX'}));
[status, output] = run_octave({ ...
    'P = dgo.problem(''Sphere'', 100); DIRECT(P, P.bounds, struct(''maxevals'', 9));', ...
    'facts = fileread(''/proc/self/status'');', ...
    'used = regexp(facts, ''VmSize:\s*(\d+)'', ''tokens'', ''once'');', ...
    'limit = (1024 * str2double(used{1}) + (64 + 150) * 2^20) * 16 / 15;', ...
    'system(sprintf(''prlimit --pid %d --as=%.0f'', getpid(), limit));', ...
    'for k = 1:2', ...
    '  [f, x, ~, info] = DIRECT_GL(P, P.bounds, struct(''maxevals'', Inf, ''showits'', 0));', ...
    '  fprintf(''%d %s %d %d\n'', k, info.stop, f == P.f(x), info.evaluations > 50000);', ...
    'end'});
assert_contains(output, '1 memory 1 1', '2 memory 1 1', 'the machine''s memory');
assert_equal(status, 0);
end

function test_a_program_is_found_and_run_in_the_present_environment()
assert_error(@() dgo.command('jdgo-solver'), 'dgo:command', 'PATH');
mkdir('bin');
write('bin/jdgo-solver', '#!/bin/sh', 'echo $JDGO_TEST_VALUE');
shell('chmod +x bin/jdgo-solver');
before = getenv('PATH');
restore = onCleanup(@() setenv('PATH', before));
setenv('PATH', [fullfile(pwd(), 'bin') ':' before]);
f = dgo.command('jdgo-solver');
for value = [3 4]
    setenv('JDGO_TEST_VALUE', num2str(value));
    assert_equal([f(0), DIRECT(f, [0 1], struct('maxevals', 1, 'showits', 0))], [value value]);
end
end

function test_the_selftest_fails_without_the_native_libraries()
copyfile(fileparts(which('DIRECT')), 'copy');
% An empty archive.
write('copy/lib/jdgo-native.jar', ['PK' char([5 6 zeros(1, 18)])]);
[status, output] = run_octave('addpath(fullfile(pwd(), ''copy'')); dgo.selftest');
assert_contains(output, 'FAILED  calls of compiled code', 'FAILED  memory outside', ...
    'ok      a program', 'ok      parallel workers', 'skipped a figure', 'error: 2 of ');
assert_equal(status, 1);
end
