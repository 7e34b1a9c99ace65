function tests = test_compose()
% dgo.compose: its handle goes wherever an algorithm does.
tests = localfunctions();
end

function solver = halrect()
solver = dgo.compose('partition', 'bisect', 'selection', 'two-fronts');
end

function test_a_handle_runs_like_the_algorithm_of_its_parts()
f = @(x) sum(abs(x - [1; 0.3]));
D = [-5 5; -5 5];
OPTS = struct('maxevals', 300);
solver = halrect();
[f_min, x_min, history] = solver(f, D, OPTS);
[f_named, x_named, history_named] = HALRECT(f, D, OPTS);
assert_equal({f_min, x_min, history(:, 1:3)}, {f_named, x_named, history_named(:, 1:3)});

options = struct('Algorithm', solver, 'MaxFunEvals', 300, 'Display', 'off');
[~, fval, ~, output] = fmindirect(f, D(:, 1), D(:, 2), [], options);
assert_equal({fval, output.algorithm}, {f_min, 'bisect+blend+two-fronts+none'});

search = dgo.Search(solver, D);
search.tell(f(search.ask()));
assert_equal(search.ask(), [-2.5 2.5; 0 0]);
end

function test_a_benchmark_runs_it_as_ours_under_its_name()
[plain, name] = dgo.compose();
own = struct('f', @(x) 1 + sum(x.^2), 'bounds', [-1 2; -1 2], 'globalmin', 1);
R = dgo.benchmark({plain, halrect(), 'DIRECT', 'HALRECT'}, {'Branin', own}, struct('showits', 0));
assert_equal(name, 'trisect+centre+hull+none');
assert_equal({R.runs([1 3]).algorithm}, {name, 'bisect+blend+two-fronts+none'});
% A solver that ran in the host would report NaN iterations.
assert_equal([R.runs(1:4).iterations], [R.runs(5:8).iterations]);
assert_equal([R.runs(1:4).evaluations], [R.runs(5:8).evaluations]);
end

function test_a_wrong_choice_is_refused_at_once()
assert_error(@() dgo.compose('selection', 'hul'), 'dgo:algorithm', 'Did you mean hull?');
assert_error(@() dgo.compose('local', 'parabola'), 'dgo:algorithm', 'trisect-one');
assert_error(@() dgo.compose('local', 3), 'dgo:algorithm', 'Argument 2');
end
