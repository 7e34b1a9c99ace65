function tests = test_drawing()
tests = localfunctions();
end

function [ax, closer] = fresh_axes()
window = figure('Visible', 'off');
closer = onCleanup(@() delete(window));
ax = axes('Parent', window);
end

function points = drawn(ax, tag, k)
% The points of the K-th line with this tag, in the order of drawing.
lines = flipud(findobj(ax, 'Tag', tag));
points = [reshape(get(lines(k), 'XData'), 1, []); reshape(get(lines(k), 'YData'), 1, [])];
end

function names = legend_texts(ax)
names = reshape(get(findall(get(ax, 'Parent'), 'Tag', 'legend'), 'String'), 1, []);
end

function assert_fits(ax)
% Both axes have a label, and the legend lies inside the figure and outside the plot.
assert(~any(cellfun(@(h) isempty(get(h, 'String')), get(ax, {'XLabel', 'YLabel'}))));
box = get(findall(get(ax, 'Parent'), 'Tag', 'legend'), 'Position');
plot = get(ax, 'Position');
assert(all(box(1:2) > -1e-9 & box(1:2) + box(3:4) < 1));
assert(box(1) >= plot(1) + plot(3) || box(2) + box(4) <= plot(2));
end

function test_convergence_steps_at_each_gain()
[ax, closer] = fresh_axes();
first = [1 5 NaN 0; 2 9 8 0; 3 20 8 0; 4 30 3 0];
dgo.plot(ax, 'convergence', {first, [1 7 4 0]}, {'a_b^c', 'Location'}, 2);
assert_equal(drawn(ax, 'curve', 1), [9 30 30; 6 6 1]);
assert_equal(drawn(ax, 'curve', 2), [7; 2]);
assert_equal(legend_texts(ax), {'a_b^c', 'Location'});
assert_fits(ax);
end

function test_convergence_of_samples_follows_the_feasible_ones()
[ax, closer] = fresh_axes();
info.samples = struct('f', [9 2 NaN 1 4], 'violation', [1 0 0 0 0], 'maximize', true);
dgo.plot(ax, 'convergence', info);
assert_equal(drawn(ax, 'curve', 1), [2 5 5; 2 2 4]);
end

function test_a_partition_shows_boxes_or_triangles_and_calls_nothing()
[ax, closer] = fresh_axes();
P.f = @(x) counted(@(x) sum((x - 0.3).^2), x);
for row = {@DIRECT, 4; @DISIMPL_V, 3}'
  [~, x, ~, info] = row{1}(P, [-1 2; 0 5], struct('maxevals', 40, 'samples', true));
  points = counted();
  dgo.plot(ax, 'partition', info);
  assert_equal(counted(), []);
  assert_equal(drawn(ax, 'Sample', 1), points(:, end - 39:end));
  assert_equal(drawn(ax, 'Best', 1), x);
  edges = drawn(ax, 'regions', 1);
  assert_equal(unique(diff(find(isnan(edges(1, :))))), row{2} + 2);
  assert_fits(ax);
end
end

function test_samples_are_projected_on_the_chosen_variables()
[ax, closer] = fresh_axes();
[f, x, ~, info] = DIRECT('Hartman6', [], struct('maxevals', 80, 'samples', true));
dgo.plot(ax, 'samples', info, [5 2]);
assert_equal(drawn(ax, 'Sample', 1), info.samples.x([5 2], :));
dgo.plot(ax, 'samples', info, 3);
assert_equal(drawn(ax, 'Best', 1), [x(3); f]);
assert_fits(ax);
end

function test_residuals_are_drawn_against_the_predictor()
[ax, closer] = fresh_axes();
t = [1 2 4 8];
P.residuals = @(x) x(1) + x(2) * t - [1 3 2 5];
[~, x, ~, info] = DIRECT_auto(P, [-5 5; -5 5], struct('maxevals', 40, 'showits', 0));
dgo.plot(ax, 'residuals', info, t);
assert_equal(drawn(ax, 'residuals', 1), [t; P.residuals(x)]);
end

function test_a_contour_outlines_the_feasible_region()
[ax, closer] = fresh_axes();
P = struct('f', @(x) x(1), 'constraint', @(x) x' * x - 1);
dgo.plot(ax, 'contour', P, [-2 2; -2 3]);
edge = drawn(ax, 'Constraint', 1);
assert(max(abs(vecnorm(edge(:, ~isnan(edge(1, :)))) - 1)) < 0.01);
assert_fits(ax);
end

function test_a_surface_has_the_values_of_the_objective()
[ax, closer] = fresh_axes();
dgo.plot(ax, 'surface', 'G24');
data = get(findobj(ax, 'Type', 'surface'), {'XData', 'YData', 'ZData'});
assert_equal(data{3}, -data{1} - data{2});
assert_equal(legend_texts(ax), {'Infeasible'});
end

function test_profiles_show_each_algorithm_in_percent()
[ax, closer] = fresh_axes();
R = dgo.benchmark({'DIRECT', 'PLOR'}, {'Branin'}, struct('showits', 0));
dgo.plot(ax, 'performance', R);
curve = drawn(ax, 'curve', 1);
assert_equal(curve(:, 3), [R.runs(1).evaluations / min([R.runs.evaluations]); 100]);
dgo.plot(ax, 'data', R);
curve = drawn(ax, 'curve', 2);
assert_equal(curve(:, 3), [R.runs(2).first_hit / 2; 100]);
assert_equal(legend_texts(ax), {'DIRECT', 'PLOR'});
assert_fits(ax);
end

function test_a_dark_theme_hides_neither_data_nor_labels()
window = figure('Visible', 'off', 'Color', [0.1 0.1 0.1], 'DefaultAxesColor', [0 0 0], ...
                'DefaultAxesXColor', [0.9 0.9 0.9]);
closer = onCleanup(@() delete(window));
ax = axes('Parent', window);
dgo.plot(ax, 'convergence', {[1 1 5 0], [1 1 4 0]});
assert_equal(get(ax, {'Color', 'XColor'}), {[1 1 1], [0.9 0.9 0.9]});
assert_equal(get(getappdata(ax, 'dgo_legend'), {'Color', 'TextColor'}), {[1 1 1], [0 0 0]});
end

function test_direct_auto_has_a_curve_within_its_first_iteration()
OPTS = struct('maxevals', 100, 'maxpending', 4);
[~, ~, history] = DIRECT_auto('Rosenbrock', [-2 3; -2 3], OPTS);
[ax, closer] = fresh_axes(); %#ok<ASGLU>
dgo.plot(ax, 'convergence', history);
curve = drawn(ax, 'curve', 1);
assert(numel(unique(curve(2, :))) > history(end, 1));
end

function test_direct_auto_has_a_partition()
% Local searches take most of the first 200 evaluations.
OPTS = struct('maxevals', 600, 'samples', true, 'maxpending', 4);
[~, ~, ~, info] = DIRECT_auto('Rosenbrock', [-2 3; -2 3], OPTS);
[ax, closer] = fresh_axes(); %#ok<ASGLU>
dgo.plot(ax, 'partition', info);
assert(size(drawn(ax, 'regions', 1), 2) >= 6 * 3);
end
