function tests = test_plot()
% What dgo.plot and dgo.app do without a display. tests/graphics has the rest.
tests = localfunctions();
end

function samples = sampled(algorithm, P, D, OPTS)
OPTS.samples = true;
[~, ~, ~, info] = algorithm(P, D, OPTS);
samples = info.samples;
end

function test_boxes_fill_the_bounds_at_no_cost()
counted();
P.f = @(x) counted(@(x) sum((x - 0.3).^2), x);
for algorithm = {@DIRECT, @DIRECT_GL, @BIRECT, @ADC}
  samples = sampled(algorithm{1}, P, [-1 2; 0 5], struct('maxevals', 100));
  boxes = samples.regions;
  assert_equal(size(counted(), 2), 100);
  assert_near(sum(prod(boxes(3:4, :) - boxes(1:2, :))), 15, 1e-12);
end
end

function test_each_box_of_direct_has_a_sample_at_its_centre()
samples = sampled(@DIRECT, 'Branin', [], struct('maxits', 8));
centres = (samples.regions(1:2, :) + samples.regions(3:4, :)) / 2;
assert_equal(sortrows(round(1e8 * centres')), sortrows(round(1e8 * samples.x')));
end

function test_triangles_fill_the_feasible_region()
P = struct('f', @(x) sum((x - 0.3).^2), 'A', [1 1], 'b', 2);
for row = {@DISIMPL_V, rmfield(P, {'A', 'b'}), 4; @Lc_DISIMPL_C, P, 2}'
  samples = sampled(row{1}, row{2}, [0 2; 0 2], struct('maxevals', 100));
  edges = samples.regions(3:6, :) - samples.regions([1 2 1 2], :);
  assert_near(sum(abs(edges(1, :) .* edges(4, :) - edges(2, :) .* edges(3, :))) / 2, row{3}, 1e-6);
end
end

function test_wrong_calls_name_the_cure()
[~, ~, history, bare] = DIRECT('Branin', [], struct('maxevals', 20));
solid.samples = sampled(@DIRECT, 'Hartman3', [], struct('maxevals', 20));
assert_error(@() dgo.plot(history), 'dgo:plot', 'convergence', 'partition');
assert_error(@() dgo.plot('partition'), 'dgo:plot', 'INFO');
assert_error(@() dgo.plot('partition', bare), 'dgo:samples', 'OPTS.samples');
assert_error(@() dgo.plot('partition', solid), 'dgo:plot', 'has 3', 'samples');
assert_error(@() dgo.plot('samples', solid, [1 4]), 'dgo:plot', '1 to 3');
assert_error(@() dgo.plot('convergence', [1 2 3]), 'dgo:plot', 'four columns');
assert_error(@() dgo.plot('convergence', history, {'a', 'b'}), 'dgo:plot', 'NAMES');
assert_error(@() dgo.plot('convergence', history, [], 'a'), 'dgo:plot', 'GLOBALMIN');
assert_error(@() dgo.plot('contour', 'Hartman3'), 'dgo:plot', 'two variables');
assert_error(@() dgo.plot('surface', @sum, [1 0; 0 1]), 'dgo:bounds', 'D(1, :)');
assert_error(@() dgo.plot('data', bare), 'dgo:plot', 'dgo.benchmark');
end

function test_without_a_display_the_error_comes_before_any_call()
[~, output] = run_octave({'unsetenv(''DISPLAY'');', ...
  'try, dgo.plot(''contour'', @(x) error(''called''), [0 1; 0 1]); catch, disp(lasterr()); end', ...
  'try, dgo.app(); catch, disp(lasterr()); end'});
assert_equal(numel(strfind(output, 'not octave-cli')), 2);
end

function test_numbers_are_read_and_never_evaluated()
assert_equal(dgo.internal.app.numbers('[-1, 2.5e3; .5 +Inf]', 'n'), [-1 2500 0.5 Inf]);
for text = {'1+1', '2i', 'NaN', '1e999', 'mkdir(''ran'')', '%s%n', '1:3', '1 - 2'}
  assert_error(@() dgo.internal.app.numbers(text{1}, 'lower'), 'dgo:field:lower');
end
assert(~isfolder('ran'));
end

function test_options_are_read_and_never_evaluated()
assert_equal(dgo.internal.app.assignments(['Polish=true, x0 = [1 2; 3 4]; stall = 5, ' ...
  'localsearch = none, journal = ''it''''s, a.jsonl''']), struct('polish', true, ...
  'x0', [1 2; 3 4], 'stall', 5, 'localsearch', 'none', 'journal', 'it''s, a.jsonl'));
for text = {'polish', 'a = mkdir(''ran'')', 'a = exit(1)', 'a = 1, A = 2', 'a = [1 2; 3]', 'a = '''}
  assert_error(@() dgo.internal.app.assignments(text{1}), 'dgo:field:more');
end
assert(~isfolder('ran'));
end

function test_code_gives_back_the_very_value()
values = {pi, 0.1 + 0.2, -Inf, [1 / 3, 2; 1e-300, 4], true, 'a''); mkdir(''ran''); %\n', ...
          ['two' newline() 'lines'' mkdir ran']};
for k = 1:numel(values)
  assert_equal(eval(dgo.internal.literal(values{k})), values{k});
end
end

function test_no_text_of_a_csv_file_is_a_formula()
dgo.internal.request('csv', 'a.csv', dgo.internal.hostfolders(), ...
                     {{'=1+1', ' @(x) f(x, "a")', ['x' newline() '-2'], -2, NaN, 0.1}});
assert_equal(strtrim(fileread('a.csv')), '''=1+1,"''@(x) f(x, ""a"")",x -2,-2,,0.1');
assert_error(@() dgo.internal.request('csv', 'no/a.csv', dgo.internal.hostfolders(), {}), ...
             'dgo:file');
end

function test_a_grid_has_no_value_where_an_output_is_complex()
P = struct('f', @(x) sqrt(x(1)), 'constraint', @(x) deal([], log(x(2))));
gridded = dgo.internal.plots.evaluategrid(dgo.internal.plots.domain(P, [-1 1; -1 1]));
assert_equal(isnan(gridded.f), gridded.x < 0 | gridded.y' < 0);
end
