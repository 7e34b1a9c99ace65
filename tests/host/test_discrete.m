function tests = test_discrete()
% Lists of values and categories, from a host.
tests = localfunctions();
end

function test_the_function_and_the_samples_see_listed_values()
gauges = [0.5 0.8 1.25 2 3.15 5];
OPTS = struct('categories', 2, 'maxevals', 200, 'showits', 0, 'samples', true, 'x0', [2; 1; 0]);
OPTS.values = {gauges};
costs = [3 1 2];
P.f = @(x) abs(x(1) - 1.2) + costs(x(2)) + (x(3) - 0.3)^2;
[~, x, ~, info] = DIRECT_auto(P, [0.6 4; 1 3; 0 1], OPTS);
assert(x, [1.25; 2; 0.3], 1e-4);
assert(unique(info.samples.x(1, :)), gauges(2:5));
end

function test_a_list_that_is_no_numbers_is_refused_by_name()
options.values = {[1 2], 'steel'};
assert_error(@() fmindirect(@(x) x(1), [0 0], [3 3], [], options), 'dgo:option', ...
    'options.values{2}');
end

function test_a_command_gets_a_category_as_text()
needs('POSIX', 'the program is a shell');
options.choices = {{'brass', 'tin', 'mild steel'}};
P.f = dgo.command({'sh', '-c', 'echo ${#0}', '{x1}'}, options);
[f, x] = DIRECT_auto(P, [1 3], struct('categories', 1, 'showits', 0));
assert([f, x], [3, 2]);
end

function test_a_library_problem_brings_its_discrete_variables()
P = dgo.problem('RC30');
[~, x] = DIRECT_auto(P, P.bounds, struct('testflag', 1, 'showits', 0));
assert(x([1 3]), [9; 0.283]);
end

function test_the_window_reads_lists_and_writes_them_as_code()
found = dgo.internal.app.assignments('values = {[], [1 2.2 4.7] 3}, categories = 2');
assert(dgo.internal.literal(found.values), '{[], [1 2.2 4.7], 3}');
assert(found.categories, 2);
end
