function tests = test_programs()
% Programs and libraries on MATLAB's own Java, and on a real Windows.
%
% MATLAB only
needs('MATLAB', 'its Java 8');
tests = localfunctions();
end

function words = script(windows, posix)
if ispc()
  write_text('solver.bat', strcat([{'@echo off'}, windows], {char(13)}));
  words = {'solver'};
else
  write_text('solver.sh', posix);
  words = {'sh', 'solver.sh'};
end
end

function test_a_timeout_ends_the_solver_behind_a_launcher()
% A solver that lived on would write the file after 5 s.
setenv('JDGO_TEST_FILE', fullfile(pwd(), 'survived'));
words = script({'powershell -NoProfile -Command "sleep 5; New-Item $env:JDGO_TEST_FILE"'}, ...
               {'(sleep 5; echo 1 >"$JDGO_TEST_FILE") & wait'});
f = dgo.command(words, struct('timeout', 1));
[~, ~, ~, info] = DIRECT(f, [0 1], struct('maxevals', 2));
pause(6);
assert_equal([info.failed, isfile('survived')], [2 0]);
end

function test_a_folder_and_the_present_environment_reach_the_program()
mkdir('mesh');
write_text(fullfile('mesh', '7.txt'), {'7'});
words = script({'type mesh\%JDGO_TEST_VALUE%.txt'}, {'cat mesh/$JDGO_TEST_VALUE.txt'});
f = dgo.command(words, struct('files', 'mesh'));
setenv('JDGO_TEST_VALUE', '7');
assert_equal([f(0), f(0)], [7 7]);
end

function test_quotes_and_backslashes_arrive_as_typed()
needs('Windows', 'its quoting');
write_text('show.c', {'#include <stdio.h>', 'int main(int n, char **words) {', ...
  '  for (int k = 1; k < n; k++) printf("[%s]", words[k]);', '  puts("\n0"); }'});
assert_equal(system('gcc -o show.exe show.c'), 0);
words = {'a "b" c', '"q"', 'd\"e', 'f g\', '', 'R&D %PATH%'};
f = dgo.command([{'show'}, words], struct('keep', 'kept'));
assert_equal(f(0), 0);
assert_contains(fileread('kept/point-000001/stdout.txt'), sprintf('[%s]', words{:}));
assert_error(@() dgo.command([script({}, {}), {'R&D'}]), 'dgo:command', 'cmd.exe');
end

function test_a_symbol_as_intel_fortran_exports_it()
needs('Windows', 'its symbol names');
write_text('m.c', {'__declspec(dllexport) double COST(int *n, double *x) { return x[*n - 1]; }'});
assert_equal(system('gcc -shared -o m.dll m.c'), 0);
assert_equal(feval(dgo.native('m.dll', 'cost'), [1; 2]), 2);
assert_error(@() dgo.native('m.dll', 'COST'), 'dgo:native', 'language');
end

function test_the_example_of_a_simulator_runs()
checkout = fileparts(fileparts(fileparts(mfilename('fullpath'))));
addpath(fullfile(checkout, 'examples'));
assert_contains(run_example(), 'has 117.', 'The best is');
end

function printed = run_example()
printed = evalc('ex09_external_simulator');
end
