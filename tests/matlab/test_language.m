function tests = test_language()
% MATLAB's own strings, errors, options and themes, which tests/host can only imitate.
%
% MATLAB only
needs('MATLAB', 'it tests what Octave lacks');
tests = localfunctions();
end

function test_a_string_serves_wherever_a_text_does()
OPTS = struct('maxevals', 40, 'showits', 0, 'journal', string('a run.jsonl'));
f = dgo.solve(string('DIRECT'), string('Branin'), OPTS);
assert_equal(f, DIRECT('Branin', rmfield(OPTS, 'journal')));
assert_equal(size(dgo.readjournal(OPTS.journal)), [2 40]);
bench = dgo.benchmark(string({'PLOR', 'DIRECT'}), string({'Branin', 'Booth'}), ...
                      struct('showits', 0));
assert_equal(numel(bench.runs), 4);
end

function test_every_form_of_a_single_constraint_is_recognized()
OPTS = struct('maxevals', 9, 'showits', 0);
for constraint = {@(x) x(1), @(x) x, @(x) 2 * x, @(x) deal(x, []), @(x) sin(x)}
  assert(DIRECT_GLce(struct('f', @(x) x, 'constraint', constraint{1}), [-2 1], OPTS) < -1);
end
end

function y = unset_on_the_right(x)
if x < 0.8
  y = x;
end
end

function y = calls_a_helper(x)
y = unset_on_the_right(x);
end

function test_an_unset_output_of_a_helper_can_be_skipped()
[~, ~, ~, info] = DIRECT(@calls_a_helper, [0 1], struct('maxevals', 3, 'onerror', 'skip'));
assert_equal(info.failed, 1);
end

function test_a_callers_global_survives_the_loading_of_the_jar()
global JDGO_TEST_CENTRE
cleanup = onCleanup(@() clear('global', 'JDGO_TEST_CENTRE'));
dgo.internal.connect();
javarmpath(fullfile(fileparts(which('DIRECT')), 'lib', 'jdgo.jar'));
JDGO_TEST_CENTRE = 0.4;
DIRECT('Branin', struct('maxevals', 5, 'showits', 0));
assert_equal(JDGO_TEST_CENTRE, 0.4);
end

function test_optimset_takes_our_defaults()
options = optimset(optimset('fmindirect'), 'MaxFunEvals', 20, 'Display', 'off');
[~, ~, ~, output] = fmindirect(@(x) sum(x.^2), [-1 -1], [2 2], [], options);
assert_equal(output.funcCount, 20);
end

function test_option_objects_are_honoured_or_their_settings_are_named()
needs('Global Optimization Toolbox', 'its option objects');
for solver = {'fmincon', 'patternsearch', 'particleswarm', 'ga'}
  options = optimoptions(solver{1}, 'Display', 'off');
  [printed, identifier] = warnings_of(@() fmindirect(@(x) x^2, -1, 2, [], options));
  assert(isempty(identifier), '%s', printed);
end
options = optimoptions('ga', 'Display', 'off', 'FitnessLimit', 0.3, 'MaxGenerations', 5);
assert_contains(warnings_of(@() fmindirect(@(x) x, 0, 1, [], options)), 'options.MaxGenerations');
[~, ~, ~, info] = dgo.last();
assert_equal(info.stop, 'target');
end

function test_plots_and_the_window_are_legible_in_the_dark_theme()
window = figure('Visible', 'off');
closer = onCleanup(@() delete(window));
if ~isprop(window, 'Theme')
  error('test:skipped', 'needs R2025a: themes');
end
set(window, 'Theme', 'dark');
ax = axes('Parent', window);
dgo.plot(ax, 'contour', 'Branin');
assert(mean(ax.Color) > 0.5 && mean(ax.XColor) > 0.5);
app = dgo.app();
app_closer = onCleanup(@() delete(app));
assert_equal({char(app.ThemeMode), char(app.Theme.BaseColorStyle)}, {'manual', 'light'});
end
