function tests = test_fingerprint()
% What the host tells a journal about a function, so that it can notice a change.
tests = localfunctions();
end

function parts = fingerprint(f)
dgo.internal.connect();
described = dgo.internal.describe(f, struct('journal', 'run.jsonl'));
parts = described.f.dgo_fingerprint;
end

function f = capturing(c)
f = @(x) sum(x) + numel(c);
end

function test_every_captured_value_counts()
large = zeros(1100);
changed = large;
changed(end - 1) = realmin;
map = @(value) containers.Map({'k'}, {value});
values = {1, 1 + eps, single(1), int8(1), true, [1 2], [1; 2], 1i, 2i, sparse([0 1]), ...
          sparse([1 0]), 'a', 'b', [], {}, {1, 2}, {2, 1}, {{1}, 2}, {1, {2}}, {'ab', 'c'}, ...
          {'a', 'bc'}, struct('a', 1), struct('b', 1), struct('a', {1, 2}), struct('a', {1, 3}), ...
          [true false], [false true], large, changed, @sin, @cos, capturing(1), capturing(2), ...
          {map(1), map(2)}, {map(1), map(3)}, javaObject('java.lang.Object')};
digests = cellfun(@(c) getfield(fingerprint(capturing(c)), 'captured'), values, ...
                  'UniformOutput', false);
assert_equal(numel(unique(digests)), numel(values));
assert_equal(fingerprint(capturing(values)), fingerprint(capturing(values)));
end

function test_an_object_may_hold_itself()
map = containers.Map('KeyType', 'char', 'ValueType', 'any');
map('self') = {map, map};
before = fingerprint(capturing(map));
map('limit') = 2;
assert(~strcmp(before.captured, getfield(fingerprint(capturing(map)), 'captured')));
remove(map, 'self');
end

function test_the_users_files_count_and_no_others()
write_text('drag.m', {'function y = drag(x)', ['% At 20 ' char(176) 'C'], 'y = x;', 'end'});
write_text('factory.m', {'function f = factory()', 'f = @(x) lift(x);', 'end', ...
                         'function y = lift(x)', 'error(''It must not run'');', 'end'});
addpath(pwd());
warning('off', 'octave:get_input:invalid_utf8');
for f = {'drag', str2func('@(x) 2 * drag(x)'), capturing(struct('inner', str2func('drag')))}
  assert_equal(getfield(fingerprint(f{1}), 'file'), fileread('drag.m'));
end
assert_equal(getfield(fingerprint(feval('factory')), 'file'), fileread('factory.m'));
for f = {@sum, str2func('@(x) mean(x) + not_defined(x)'), @(x) dgo.last()}
  assert(isempty(getfield(fingerprint(f{1}), 'file')));
end
end

function test_adapters_are_looked_through_and_only_a_journal_needs_it()
f = capturing(3);
problem = struct('objective', f);
P = dgo.internal.fmin.readproblem(problem, [0 1; 0 1], [1 2], struct(), false);
assert_equal(fingerprint(P), fingerprint(f));
described = dgo.internal.describe(f, struct('maxevals', 5));
assert(~isfield(described.f, 'dgo_fingerprint'));
end

function test_another_process_gets_the_same()
code = {'function y = own(x), y = x; end'
        'dgo.internal.connect();'
        'c = {containers.Map({''a''}, {1}), javaObject(''java.lang.Object''), @own, eye(50)};'
        'parts = dgo.internal.fingerprint(@(x) own(x) + numel(c), []);'
        'printf(''<%s>'', parts.text, parts.captured, parts.file);'};
[~, first] = run_octave(code);
[~, second] = run_octave(code);
assert_contains(first, 'function y = own');
assert_equal(second, first);
end
