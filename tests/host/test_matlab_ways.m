function tests = test_matlab_ways()
% Where MATLAB differs from Octave, as far as mocks can show it.
needs('Octave', 'the mocks would hide MATLAB''s own functions');
needs('POSIX', 'it runs echo');
tests = localfunctions();
end

function use_strings()
here = fileparts(mfilename('fullpath'));
addpath(fullfile(here, 'strings'), fullfile(here, 'described'), ...
        fullfile(fileparts(fileparts(here)), 'matlab', 'compat'));
end

function test_a_string_serves_wherever_a_text_does()
use_strings();
for text = {@char, @string}
  s = text{1};
  OPTS = struct('maxevals', 40, 'showits', 0, 'onerror', s('skip'), 'storage', s('dynamic'));
  quiet = struct('Display', s('off'), 'Algorithm', s('PLOR'), 'MaxIter', s('2*numberOfVariables'));
  file = s([func2str(s) '.jsonl']);
  search = dgo.Search(s('DIRECT'), [0 1]);
  P = dgo.problem(s('Branin'));
  bench = dgo.benchmark(s('PLOR'), {struct('f', s('Branin'))}, struct('showits', 0));
  results.(func2str(s)) = {dgo.solve(s('DIRECT'), s('Branin'), OPTS), DIRECT(s('ridge'), OPTS), ...
    DIRECT_GLc(struct('f', s('G06'), 'constraint', s('G06c')), setfield(OPTS, 'maxevals', 200)), ...
    dPlor(struct('f', s('ridge')), setfield(OPTS, 'journal', file)), dgo.readjournal(file), ...
    Direct(struct('f', s('ridge')), [0 1; 0 1], OPTS), search.ask(), P.bounds, ...
    fmindirect(s('ridge'), [0 0], [1 1], [], quiet), bench.runs.evaluations, ...
    numel(dgo.problems(s('box'))), numel(dgo.algorithms(s('hidden')))};
end
assert_equal(results.string, results.char);
end

function test_an_array_of_strings_is_a_list()
use_strings();
f = dgo.command(string({'echo', '7'}));
assert_equal(f(0), 7);
bench = dgo.benchmark(string({'PLOR', 'DIRECT'}), string({'Branin', 'Booth'}), ...
                      struct('showits', 0));
assert_equal(numel(bench.runs), 4);
end

function test_a_function_in_another_letter_case_hides_no_library_problem()
% MATLAB's which, and any exist on a file system that ignores case, find sphere.m for Sphere.
mkdir('mock');
write_text('mock/which.m', {'function file = which(name)', 'file = ''/a/sphere.m'';', 'end'});
warning('off', 'Octave:shadowed-function');
addpath(fullfile(pwd(), 'mock'));
[~, ~, ~, info] = DIRECT_GL('Sphere', struct('testflag', 1, 'showits', 0));
assert_equal(info.stop, 'target');
end

function test_matlabs_errors_are_known_by_identifier_in_any_language()
lacks = @(id, text) dgo.internal.lacksoutputs(struct('identifier', id, 'message', text));
assert(lacks('MATLAB:MultipleResultsFromIndexing', 'Die Indizierung liefert nur ein Ergebnis.'));
assert(~lacks('model:mine', 'Too many output arguments.'));
end

function test_an_unset_output_of_a_helper_is_no_wrong_call()
failure = struct('identifier', 'MATLAB:unassignedOutputs', 'message', 'y');
user = struct('f', @ridge, 'model', [], 'field', 'f', 'returns', 'y');
for top = {'ridge', '@(x)ridge(x)'; false, true}
  failure.stack = struct('name', {top{1}; 'callpointwise'}, 'file', '');
  classified = dgo.internal.classify(failure, 'f', user);
  assert_equal(classified.usage, top{2});
end
end

function test_an_option_object_is_honoured_or_its_settings_are_named()
mkdir('mock');
write_text('mock/GaOptions.m', {'classdef GaOptions', 'properties', 'Display = ''off'';', ...
  'FitnessLimit = -Inf;', 'MaxGenerations = 100;', 'PlotFcn = [];', 'Elite = 2;', 'end', 'end'});
addpath(fullfile(pwd(), 'mock'));
options = feval('GaOptions');
[options.FitnessLimit, options.MaxGenerations, options.PlotFcn] = deal(0.3, 5, @sin);
[printed, ~, count] = warnings_of(@() fmindirect(@(x) x, 0, 1, [], options));
assert_contains(printed, 'options.MaxGenerations', 'options.PlotFcn');
[~, ~, ~, info] = dgo.last();
assert_equal({count, info.stop}, {2, 'target'});
end

function test_each_host_is_told_only_the_cures_that_help_it()
mkdir('mock');
write_text('mock/javaMethod.m', {'function javaMethod(name, varargin)', 'global WORKS', ...
  'assert(strcmp(name, WORKS));', 'end'});
write_text('mock/__have_feature__.m', {'function no = __have_feature__(~)', 'no = false;', 'end'});
write_text('mock/javaaddpath.m', {'function javaaddpath(~)', 'end'});
start = 'warning(''off'', ''all''); addpath(''mock''); global WORKS; ';
[~, output] = run_octave([start 'dgo.algorithms()']);
assert_contains(output, 'built without Java');
assert(isempty(strfind(output, 'JAVA_HOME')));
mkdir('mock/+dgo/+internal');
write_text('mock/+dgo/+internal/isoctave.m', {'function no = isoctave()', 'no = false;', 'end'});
[~, output] = run_octave([start 'dgo.algorithms()']);
assert_contains(output, 'jenv', 'restart MATLAB');
[~, output] = run_octave([start 'WORKS = ''getProperty''; dgo.algorithms()']);
assert_contains(output, 'clear java', 'javaclasspath.txt');
end

function test_the_stack_of_an_earlier_error_is_not_reused()
% MATLAB does not promise that lasterror knows of an error that cellfun has caught.
user = dgo.internal.prepare(struct('f', @abs, 'constraint', [], 'model', []), ...
  struct('n', 1, 'vectorized', false, 'skip', false, 'f', '', 'constraint', ''));
try
  fliplr();
catch
end
failure = assert_error(@() user.handler(struct('message', 'new', 'identifier', 'a:b'), 1), 'a:b');
assert(~any(strcmp({failure.stack.name}, 'fliplr')));
end
