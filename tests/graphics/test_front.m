function tests = test_front()
tests = localfunctions();
end

function values = drawn(tag, property)
values = reshape(get(findobj(gca(), 'Tag', tag), property), [], 1);
end

function test_a_live_front_ends_as_the_result()
window = figure('Visible', 'off');
closer = onCleanup(@() delete(window));
[~, F, ~, output] = paretodirect(@(x) [x^2, (x - 1)^2], -1, 2, [], ...
  struct('Display', 'off', 'MaxFunEvals', 80, 'PlotFcn', 'front'));
assert_equal([drawn('front', 'XData'), drawn('front', 'YData')], F);
assert_equal(drawn('knee', 'XData'), F(output.knee, 1));
end

function test_three_and_four_objectives()
window = figure('Visible', 'off');
closer = onCleanup(@() delete(window));
dgo.plot('front', [1 2 3; 3 2 1], 2);
assert_equal([drawn('front', 'ZData'); drawn('knee', 'ZData')], [3; 1; 1]);
dgo.plot('front', [1 2 3 40; 3 2 1 10], struct('knee', 1));
assert_equal(drawn('knee', 'YData'), [0; 0; 1; 1; NaN]);
assert_error(@() dgo.plot('front', ones(3, 5)), 'dgo:plot', '2 to 4');
end
