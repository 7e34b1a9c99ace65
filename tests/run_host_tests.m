function run_host_tests(pattern, group)
%RUN_HOST_TESTS Run the tests in tests/host. Exit with status 1 if one fails or none passes.
%   RUN_HOST_TESTS(PATTERN) runs only those whose name, file/test, contains PATTERN.
%   RUN_HOST_TESTS(PATTERN, GROUP) takes them from tests/GROUP.
%
%   A file test_x.m starts with
%     function tests = test_x()
%     tests = localfunctions();
%     end
%   and each of its local functions named test_* is a test. A test runs in a new, empty
%   current folder. Its changes to the path and to the warnings end with it.
%   A test that calls NEEDS is skipped on other hosts; so is a file whose first function does.

if nargin < 1
  pattern = '';
end
if nargin < 2
  group = 'host';
end
here = fileparts(mfilename('fullpath'));
folder = fullfile(here, group);
folders = {fullfile(fileparts(here), 'matlab'), folder, fullfile(folder, 'helpers'), ...
           fullfile(here, 'host', 'helpers')};
addpath(folders{cellfun(@isfolder, folders)});
if exist('OCTAVE_VERSION', 'builtin')
  confirm_recursive_rmdir(false); % Octave only
  crash_dumps_octave_core(false); % Octave only
end

% A letter for each test: p passed, f failed, s skipped.
outcomes = '';
files = dir(fullfile(folder, 'test_*.m'));
for k = 1:numel(files)
  [~, name] = fileparts(files(k).name);
  started = tic();
  ran = run_file(name, pattern);
  if any(ran ~= 's')
    fprintf('%-40s %3d of %3d %7.1f s\n', name, sum(ran == 'p'), sum(ran ~= 's'), toc(started));
  end
  outcomes = [outcomes, ran]; %#ok<AGROW>
end

if isempty(outcomes)
  fprintf('No test has a name that contains "%s".\n', pattern);
end
fprintf('%d passed, %d failed, %d skipped\n', ...
        sum(outcomes == 'p'), sum(outcomes == 'f'), sum(outcomes == 's'));
if ~any(outcomes == 'p') || any(outcomes == 'f')
  exit(1);
end
end

function outcomes = run_file(file, pattern)
% A file that yields no test counts as one failure.
outcomes = '';
try
  tests = feval(file);
  names = cellfun(@func2str, tests, 'UniformOutput', false);
  chosen = find(strncmp(names, 'test_', 5));
  assert(~isempty(chosen), 'The file has no local function named test_*.');
catch failure
  if ~strcmp(failure.identifier, 'test:skipped') || matches_pattern(file, pattern)
    outcomes = report(file, failure);
  end
  return
end
for k = chosen(:)'
  name = [file '/' names{k}];
  if matches_pattern(name, pattern)
    outcomes(end + 1) = run_test(name, tests{k}); %#ok<AGROW>
  end
end
end

function yes = matches_pattern(name, pattern)
yes = isempty(pattern) || ~isempty(strfind(name, pattern));
end

function outcome = run_test(name, test)
before = struct('folder', pwd(), 'path', path(), 'warnings', warning());
scratch = tempname();
mkdir(scratch);
cleanup = onCleanup(@() restore(before, scratch));
cd(scratch);
try
  test();
  outcome = 'p';
catch failure
  outcome = report(name, failure);
end
end

function restore(before, scratch)
cd(before.folder);
if ~strcmp(path(), before.path)
  path(before.path);
end
% Setting "all" first drops the states that the test added.
warning('on', 'all');
warning(before.warnings);
% Windows keeps a folder that a process is still in.
[~] = rmdir(scratch, 's');
end

function outcome = report(name, failure)
if strcmp(failure.identifier, 'test:skipped')
  fprintf('skipped %s, which %s\n', name, failure.message);
  outcome = 's';
  return
end
outcome = 'f';
fprintf('FAILED %s\n  %s\n', name, strrep(failure.message, newline(), [newline() '  ']));
if ~isempty(failure.identifier)
  fprintf('  (%s)\n', failure.identifier);
end
for k = 1:numel(failure.stack)
  frame = failure.stack(k);
  if isempty(strfind(frame.file, mfilename()))
    fprintf('    at %s (%s:%d)\n', frame.name, frame.file, frame.line);
  end
end
end
