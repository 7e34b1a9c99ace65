function tests = test_pending()
% Several points under evaluation at once, and watching DIRECT_auto.
tests = localfunctions();
end

function test_every_algorithm_takes_answers_in_any_order_and_across_sessions()
state = rng(18);
restore = onCleanup(@() rng(state));
f = @(X) sum(abs(X - [0.3; 0.6]), 1);
D = [0 1; 0 1];
for algorithm = reshape(dgo.algorithms(), 1, [])
  [P, g] = deal(f, @(X) []);
  if ~strcmp(algorithm.class, 'box')
    g = @(X) 1.2 - sum(X, 1);
    P = struct('model', @(x) deal(f(x), g(x), []));
  end
  OPTS = struct('maxevals', 30, 'maxpending', 5, 'showits', 0);
  expected = outcome(algorithm.name, P, D, OPTS);
  OPTS.journal = [algorithm.name '.jsonl'];
  told = 0;
  for answers = [9 Inf]
    s = dgo.Search(algorithm.name, D, OPTS);
    told = told + tell_at_random(s, f, g, answers);
    [f_min, x_min] = s.result();
    s.close();
  end
  assert_equal({algorithm.name, f_min, x_min}, {algorithm.name, expected.f, expected.x});
  % The linear algorithms first ask for one point, to learn whether there are constraints.
  assert(told <= 30 + strcmp(algorithm.class, 'linear'));
end
end

function told = tell_at_random(s, f, g, most)
[X, ids, told] = deal([], [], 0);
while told < most && ~s.done()
  [more, id] = s.ask(randi(4));
  [X, ids] = deal([X, more], [ids, id]);
  k = randi(numel(ids));
  s.tell(f(X(:, k)), g(X(:, k)), [], 'id', ids(k));
  X(:, k) = [];
  ids(k) = [];
  told = told + 1;
end
end

function test_a_host_killed_with_points_pending_resumes_to_the_same_bits()
needs('Octave', 'it starts a second host');
write_text('slow.m', {'function y = slow(x, host)', ...
  'file = fopen(''calls'', ''a''); fprintf(file, ''.''); fclose(file); pause(0.02 * rand());', ...
  'if numel(fileread(''calls'')) > 30 && ~isfile(''killed'')', ...
  'fclose(fopen(''killed'', ''w'')); kill(host, 9); end', 'y = sum(abs(x - 0.3));', 'end'});
code = ['host = getpid(); f = DIRECT_auto(@(x) slow(x, host), [0 1; 0 1], struct(' ...
        '''maxevals'', 70, ''maxpending'', 6, ''parallel'', 3, ''journal'', ''run.jsonl'')); ' ...
        'printf(''f = %.17g\n'', f);'];
assert(run_octave(code) ~= 0);
[~, output] = run_octave(code);
f = DIRECT_auto(@(x) sum(abs(x - 0.3)), [0 1; 0 1], struct('maxevals', 70, 'maxpending', 6));
assert_contains(output, sprintf('f = %.17g', f));
% The pending points may be lost, and one more tests the function for its other captured value.
assert(numel(fileread('calls')) <= 70 + 6 + 1);
end

function test_fmindirect_takes_patience_and_a_batch_size()
fun = @(x) sum(abs(x - 0.3));
options = struct('Display', 'off', 'patience', 40, 'TolFun', 1e-3, 'BatchUpdateInterval', 4);
[x, ~, exitflag, output] = fmindirect(fun, [0; 0], [1; 1], [], options);
same = outcome('DIRECT_auto', fun, [0 1; 0 1], ...
               struct('patience', 40, 'tolfun', 1e-3, 'maxpending', 4));
assert_equal({x, exitflag, output.funcCount, same.info.stop}, ...
             {same.x, 1, same.info.evaluations, 'patience'});
options.BatchUpdateInterval = 0;
assert_error(@() fmindirect(fun, 0, 1, [], options), 'dgo:option', 'options.BatchUpdateInterval');
end
