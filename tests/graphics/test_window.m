function tests = test_window()
tests = localfunctions();
end

function [window, closer] = open_window()
window = dgo.app();
closer = onCleanup(@() delete(window(isgraphics(window))));
end

function text = words(window, tag)
text = regexprep(strjoin(cellstr(get(control(window, tag), 'String'))', ' '), '\s+', ' ');
end

function rows = listed(window)
rows = get(control(window, 'table'), 'Data');
end

function assert_shows(window, algorithm, P, D, OPTS)
% The latest row and x_min are those of this call, and so is the result of "Show code".
OPTS.showits = 0;
[f, x, ~, info] = algorithm(P, D, OPTS);
rows = listed(window);
assert_equal(rows{1, 3}, func2str(algorithm));
assert_near(str2double(rows{1, 4}), f, 1e-8 * abs(f) + realmin);
assert_equal(str2double(rows(1, 5:6)), [info.evaluations, info.iterations]);
assert_equal(rows{1, 8}, strrep(info.stop, 'outputfcn', 'stopped'));
assert(all(abs(sscanf(words(window, 'xmin'), '%f') - x) <= 1e-7 * abs(x)));
assert_equal(repeated(window), {f, x, info.evaluations});
end

function result = repeated(window)
operate(window, 'code');
listing = findall(0, 'Tag', 'dgo.code');
code = strjoin(reshape(cellstr(get(control(listing, 'script'), 'String')), 1, []), newline());
delete(listing);
[f_min, x_min, info] = deal([]);
evalc(code);
result = {f_min, x_min, info.evaluations};
end

function assert_fault(window, tag, varargin)
% The explanation is right below the field.
fault = control(window, 'fault');
assert_equal(get(fault, 'Visible'), 'on');
assert_contains(words(window, 'fault'), varargin{:});
below = get(fault, 'Position');
field = get(control(window, tag), 'Position');
gap = field(2) - below(2) - below(4);
assert(gap >= 0 && gap < 12, 'The explanation is %d pixels below %s.', gap, tag);
end

function assert_tidy(window)
% No control overlaps another, or leaves the window.
boxes = get([findall(window, 'Visible', 'on', 'Type', 'uicontrol'); control(window, 'table')], ...
            'Position');
boxes = vertcat(boxes{:});
[low, high] = deal(boxes(:, 1:2), boxes(:, 1:2) + boxes(:, 3:4));
extent = get(window, 'Position');
assert(size(boxes, 1) > 50 && all(all(low >= 1 & high <= extent(3:4))));
apart = low(:, 1) >= high(:, 1)' - 1 | low(:, 2) >= high(:, 2)' - 1;
assert_equal(boxes(any(~(apart | apart' | eye(size(apart)))), :), zeros(0, 4));
end

function test_box_problems_are_solved_compared_and_exported()
[window, closer] = open_window();
operate(window, 'run');
assert_shows(window, @DIRECT_auto, 'Branin', [], struct('testflag', 1));
operate(window, 'algorithm', 'DIRECT', 'storage', 'static', 'run');
assert_shows(window, @DIRECT, 'Branin', [], struct('testflag', 1));
assert_equal(numel(findall(window, 'Tag', 'curve')), 2);

operate(window, 'problem', 'Ackley', 'n', '3', 'upper', '4 5 6', 'maxevals', '300', ...
        'more', 'polish = true', 'run');
assert_shows(window, @DIRECT, 'Ackley', [-15 4; -15 5; -15 6], ...
             struct('testflag', 1, 'maxevals', 300, 'polish', true));
assert_equal(numel(findall(window, 'Tag', 'curve')), 1);

table = control(window, 'table');
feval(get(table, 'CellSelectionCallback'), table, struct('Indices', [2 1]));
assert_contains(words(window, 'message'), 'Run 2, Branin', 'within');

assignin('base', 'runs', 'mine');
operate(window, 'workspace');
name = regexp(words(window, 'message'), '"(\w+)"', 'tokens', 'once');
runs = evalin('base', name{1});
% Jones, Perttunen and Stuckman (1993) report this count for Branin.
assert_equal({evalin('base', 'runs'), runs(2).info.evaluations}, {'mine', 195});
operate(window, 'clear');
assert(isempty(listed(window)));
end

function test_a_constrained_problem_gets_algorithms_that_suit_it()
[window, closer] = open_window();
operate(window, 'class', 'Nonlinear constraints', 'problem', 'G06', 'algorithm', 'DIRECT_GLce', ...
        'maxevals', '1500', 'run');
assert(~any(strcmp(get(control(window, 'algorithm'), 'String'), 'DIRECT_GL')));
assert_shows(window, @DIRECT_GLce, 'G06', [], struct('testflag', 1, 'maxevals', 1500));
operate(window, 'view', 'Surface');
assert(isscalar(findall(window, 'Type', 'surface')));
end

function test_own_functions_are_typed_or_picked_and_cost_only_the_run()
[window, closer] = open_window();
counted();
operate(window, 'class', 'Your own functions', ...
        'objective', '@(x) counted(@(y) y'' * y, x)', 'constraint', '@(x) 1 - x(1) - x(2)', ...
        'lower', '-1', 'upper', '2, 3', 'algorithm', 'DIRECT_GLc', 'maxevals', '200', 'run');
assert_equal(size(counted(), 2), 200);
P = struct('f', @(x) x' * x, 'constraint', @(x) 1 - x(1) - x(2));
assert_shows(window, @DIRECT_GLc, P, [-1 2; -1 3], struct('maxevals', 200));

% Mock the file dialogues, which would wait for a person.
mkdir('it''s here');
write_text(fullfile('it''s here', 'kink.m'), {'function f = kink(x)', 'f = sum(abs(x - 0.7));'});
mkdir('dialogues');
write_text('dialogues/uigetfile.m', {'function [a, b] = uigetfile(varargin)', ...
           'a = ''kink.m''; b = fullfile(pwd(), ''it''''s here'');'});
write_text('dialogues/uiputfile.m', {'function [a, b] = uiputfile(varargin)', ...
           'a = ''a.csv''; b = pwd();'});
warning('off', 'Octave:shadowed-function');
addpath(fullfile(pwd(), 'dialogues'));
operate(window, 'objectivefile', 'constraint', '', 'algorithm', 'BIRECT', 'parallel', '2', 'run');
rmpath(fullfile(pwd(), 'it''s here'));
assert_shows(window, @BIRECT, @(x) sum(abs(x - 0.7)), [-1 2; -1 3], struct('maxevals', 200));
operate(window, 'csv');
assert_contains(fileread('a.csv'), '1,"''@(x) counted(@(y) y'' * y, x)",DIRECT_GLc,2,', ...
                '2,kink,BIRECT,2,');
end

function test_a_wrong_entry_is_explained_at_its_field()
[window, closer] = open_window();
operate(window, 'class', 'Your own functions', 'algorithm', 'DIRECT', 'maxevals', '50');
wrong = {
  'lower', 'mkdir(''ran'')', 'not a number', '-5'
  'upper', '-7', 'lower bound', '5'
  'n', '2.5', 'integer', '2'
  'maxevals', '-3', 'at least 1', '50'
  'more', 'polsh = true', 'Did you mean polish?', ''
  'objective', 'mkdir ran', 'no such function', '@(x) x(3)'};
for row = wrong'
  operate(window, row{1}, row{2}, 'run');
  assert_fault(window, row{1}, row{3});
  assert_tidy(window);
  operate(window, row{1}, row{4});
  assert_equal(get(control(window, 'fault'), 'Visible'), 'off');
end
assert(~isfolder('ran') && isempty(listed(window)));
operate(window, 'run');
assert_fault(window, 'objective', 'out of bound');
operate(window, 'objective', '@(x) x(2)', 'run');
assert_shows(window, @DIRECT, @(x) x(2), [-5 5; -5 5], struct('maxevals', 50));
end

function test_an_error_in_a_run_keeps_what_was_found()
[window, closer] = open_window();
write_text('brittle.m', {'function f = brittle(x)', 'f = sum(x);', ...
                          'if f < -8, error([''It broke.'' char(176)]); end'});
operate(window, 'class', 'Your own functions', 'objective', 'brittle', 'algorithm', 'DIRECT', ...
        'run');
assert_fault(window, 'objective', 'It broke.');
rows = listed(window);
assert_equal(rows{1, 8}, 'unfinished');
assert(str2double(rows{1, 4}) < -6);
end

function test_the_window_is_tidy_at_any_size()
[window, closer] = open_window();
for extent = [1600 1000; 800 560; 1000 650]'
  set(window, 'Position', [1 30 extent']);
  table = control(window, 'table');
  await(@() abs([1 0 1 0] * get(table, 'Position')' - extent(1)) < 25, 'the new layout');
  assert_tidy(window);
end
end

function f = impatient(window, x)
% Clicks Stop again and again, once the curve has begun to move.
f = sum(abs(x - 0.7));
if toc(getappdata(window, 'clicked')) > 0.5
  curve = findall(window, 'Tag', 'curve');
  if numel(get(curve, 'XData')) > 2
    click(window, 'stop');
  end
  setappdata(window, 'clicked', tic());
end
end

function test_real_clicks_run_and_stop_keeps_the_result()
[window, closer] = open_window();
setappdata(0, 'objective', @(x) impatient(window, x));
setappdata(window, 'clicked', tic());
operate(window, 'class', 'Your own functions', 'algorithm', 'DIRECT_GL', 'maxevals', 'Inf', ...
        'objective', '@(x) feval(getappdata(0, ''objective''), x)', 'maxtime', '100');
await(@() strcmp(words(window, 'upper'), '3'), 'the typed bound', ...
      @() click(window, 'upper', 'key ctrl+a key 3 key Return'));
await(@() ~isempty(listed(window)), 'the result', @() click(window, 'run'));

rows = listed(window);
assert_equal(rows{1, 8}, 'stopped');
assert_contains(words(window, 'message'), 'You pressed Stop.');
setappdata(0, 'objective', @(x) sum(abs(x - 0.7)));
assert_shows(window, @DIRECT_GL, @(x) sum(abs(x - 0.7)), [-5 3; -5 3], ...
             struct('maxevals', Inf, 'outputfcn', @(s) s.iteration == str2double(rows{1, 6})));
end

function f = closing(window, x)
f = sum(x);
close(window);
end

function test_closing_the_window_ends_its_run()
[window, closer] = open_window();
setappdata(0, 'objective', @(x) closing(window, x));
operate(window, 'class', 'Your own functions', 'algorithm', 'DIRECT', ...
        'objective', '@(x) feval(getappdata(0, ''objective''), x)', 'run');
[~, ~, ~, info] = dgo.last();
assert_equal({isgraphics(window), info.stop, info.iterations}, {false, 'outputfcn', 1});
end

function test_more_takes_a_prior_and_pending_points()
DIRECT('Branin', [], struct('maxevals', 20, 'journal', 'old.jsonl'));
[window, closer] = open_window(); %#ok<ASGLU>
operate(window, 'problem', 'Branin', 'algorithm', 'DIRECT_auto', 'testflag', 0, ...
        'more', 'maxpending = 4, patience = 30, seed = 2, prior = old.jsonl', 'run');
assert_shows(window, @DIRECT_auto, 'Branin', [], ...
             struct('maxpending', 4, 'patience', 30, 'seed', 2, 'prior', 'old.jsonl'));
assert_equal(numel(findall(window, 'Tag', 'curve')), 1);
end

function test_the_menu_more_adds_and_explains_options()
[window, closer] = open_window();
operate(window, 'more', 'patience = 40', 'moremenu', 'patience');
assert_equal(words(window, 'more'), 'patience = 40');
operate(window, 'moremenu', 'seed', 'moremenu', 'categories', 'moremenu', 'values');
assert_fault(window, 'more', 'values: The numbers');
assert_tidy(window);
assert_equal(get(control(window, 'moremenu'), 'Value'), 1);
operate(window, 'run');
assert_equal(get(control(window, 'fault'), 'Visible'), 'off');
assert_shows(window, @DIRECT_auto, 'Branin', [], struct('testflag', 1, 'patience', 40, ...
             'seed', 1, 'categories', 1, 'values', {{[1 2.2 4.7]}}));

operate(window, 'more', 'seed', 'moremenu', 'polish');
assert_fault(window, 'more', 'Cannot read "seed"');
known = dgo.internal.request('options');
for entry = dgo.internal.app.moreoptions()'
  operate(window, 'more', '', 'moremenu', entry{1});
  assert_equal(fieldnames(dgo.internal.app.assignments(words(window, 'more'))), entry(1));
  assert(any(strcmp(entry{1}, known)));
end
end
