function tests = test_matlab_ways()
% Where MATLAB differs from Octave, as far as mocks can show it.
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

function test_matlabs_words_for_a_missing_output_are_known()
for message = {'Too many output arguments.', 'Indexing cannot yield multiple results.', ...
               'Insufficient number of outputs from right hand side of equal sign.'}
  assert(dgo.internal.lacksoutputs(struct('identifier', 'MATLAB:other', 'message', message{1})));
end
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
