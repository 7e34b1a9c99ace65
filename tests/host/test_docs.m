function tests = test_docs()
% Every matlab and java block of README.md and docs/*.md runs. The matlab blocks of a page share one
% fresh Octave, and one that starts with "function" becomes a file. A java block is a class, or the
% body of a main method that has the usual imports. Comments right above a block steer the test:
%   <!-- before: CODE -->    runs first
%   <!-- after: CODE -->     runs afterwards, to check what the page claims
%   <!-- not run: WHY -->    the block is only parsed, or compiled
%   <!-- draws -->           the page runs on a virtual display
%
% Octave only
needs('Octave', 'each page runs in a second host');
needs('POSIX', 'it uses a shell');
tests = localfunctions();
end

function folder = checkout()
folder = fileparts(fileparts(fileparts(mfilename('fullpath'))));
end

function files = pages()
files = glob({fullfile(checkout(), 'README.md'), fullfile(checkout(), 'docs', '*.md')})';
end

function found = blocks(page, language)
found = struct('lines', {}, 'runs', {});
text = fileread(page);
pattern = ['^(?: *<!--(?:(?!-->).)*+-->\s*\n)* *```' language ' *\n.*?^ *```'];
for match = reshape(regexp(text, pattern, 'match', 'lineanchors'), 1, [])
  % The comments, the code, and nothing.
  parts = regexp(match{1}, ['```' language ' *\n|```$'], 'split');
  lines = [noted(parts{1}, 'before'), strsplit(parts{2}, newline()), noted(parts{1}, 'after')];
  found(end + 1) = struct('lines', {lines}, 'runs', isempty(noted(parts{1}, 'not run')));
end
assert_equal(numel(found), numel(regexp(text, ['```' language '\s'])));
end

function texts = noted(comments, word)
texts = regexp(comments, ['(?<=<!-- ' word ':).*?(?=-->)'], 'match');
end

function fault = run_in_octave(page)
script = {};
for block = blocks(page, 'matlab')
  name = regexp(block.lines{1}, '^\s*function\s+(?:[^=]*=\s*)?(\w+)', 'tokens', 'once');
  if ~isempty(name)
    write_text([name{1} '.m'], block.lines);
    script{end + 1} = ['nargin(''' name{1} ''');'];
  elseif block.runs
    script = [script, block.lines];
  else
    script = [script, {'if false'}, block.lines, {'end'}];
  end
end
fault = '';
if isempty(script)
  return
elseif isempty(strfind(fileread(page), '<!-- draws -->'))
  [status, output] = run_octave(script);
else
  write_text('snippets.m', script);
  setenv('JDGO_TEST_SETUP', fullfile(checkout(), 'tools', 'setup.sh'));
  [status, output] = system(['bash -c ''source "$JDGO_TEST_SETUP"; ' ...
                             'octave_on_display snippets.m'' </dev/null 2>&1']);
end
if status ~= 0
  fault = sprintf('%s:\n%s\n', page, output(max(1, end - 800):end));
end
end

function [file, name] = write_class(lines, name)
own = regexp(strjoin(lines, newline()), '^(?:public |final )*class (\w+)', 'tokens', 'once', ...
             'lineanchors');
if isempty(own)
  imports = strncmp(strtrim(lines), 'import ', 7);
  lines = [lines(imports), {'import java.nio.file.*; import java.util.*;', ...
    'import jdgo.*; import jdgo.model.*;', ['class ' name ' {'], ...
    'public static void main(String[] arguments) throws Exception {'}, lines(~imports), {'}}'}];
else
  name = own{1};
end
file = [name '.java'];
write_text(file, lines);
end

function fault = run_in_java(files)
[sources, mains] = deal({});
for page = files
  [~, title] = fileparts(page{1});
  for block = blocks(page{1}, 'java')
    name = sprintf('%s_%d', strrep(title, '-', '_'), numel(sources) + 1);
    [sources{end + 1}, name] = write_class(block.lines, name);
    mains = [mains, repmat({name}, 1, block.runs)];
  end
end
setenv('JDGO_TEST_JAR', fullfile(checkout(), 'matlab', 'lib', 'jdgo.jar'));
tool = @(name) ['"${JAVA_HOME:+$JAVA_HOME/bin/}' name '" -cp ".:$JDGO_TEST_JAR" '];
compile = [tool('javac') '-encoding UTF-8 -d . ' strjoin(sources)];
commands = [{compile}, strcat({tool('java')}, mains)];
[status, fault] = system(['exec 2>&1; ' strjoin(commands, ' && ')]);
if status == 0
  fault = '';
end
end

function test_every_matlab_block_runs()
faults = '';
for page = pages()
  [~, folder] = fileparts(page{1});
  mkdir(folder);
  % The pages name these two as seen from the checkout.
  for name = {'matlab', 'examples'}
    symlink(fullfile(checkout(), name{1}), fullfile(folder, name{1}));
  end
  cd(folder);
  faults = [faults, run_in_octave(page{1})];
  cd('..');
  cellfun(@unlink, fullfile(folder, {'matlab', 'examples'}));
end
assert(isempty(faults), '%s', faults);
end

function test_every_java_block_runs()
fault = run_in_java(pages());
assert(isempty(fault), '%s', fault);
end

function test_a_new_algorithm_takes_under_30_lines()
found = blocks(fullfile(checkout(), 'docs', 'architecture.md'), 'java');
assert_contains(strjoin(found(1).lines), 'Algorithm.named');
assert(numel(found(1).lines) < 30);
end

function test_a_broken_block_is_noticed()
write_text('page.md', {'<!-- before: a = 1; -->', '<!-- after: assert(b, 3) -->', '```matlab', ...
            'b = a + 1;', '```', '<!-- not run: it would fail -->', '```matlab', 'c', '```'});
found = blocks('page.md', 'matlab');
assert_equal([found.runs], [true false]);
assert_contains(run_in_octave('page.md'), 'assert (b,3)');
write_text('page.md', {'```java', 'Bounds.cube(2, 1, 0);', '```'});
assert_contains(run_in_java({'page.md'}), 'DgoException');
end
