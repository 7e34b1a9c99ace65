function passed = selftest()
%SELFTEST Check this installation, in under a minute.
%   dgo.selftest prints a line for each check, and ends with an error if one
%   fails. PASSED = dgo.selftest() returns true or false instead.
%
%   The checks cover the places where MATLAB, Octave and their Java versions
%   could differ. One that needs a display or an open parallel pool is skipped
%   without it. To report a failure, paste all that was printed into an issue.
%
%   See also dgo.solve, dgo.algorithms.

print_system();
checks = {'the published counts of PLOR', @published_box
    'the published count of DIRECT_GLc', @published_constrained
    'every algorithm runs', @every_algorithm
    'plain, vectorized and Java objectives agree', @forms_agree
    'an error arrives as it was thrown', @errors_arrive
    'a journal resumes a run', @journal_resumes
    'ask and tell', @ask_and_tell
    'static storage', @static_storage
    'fmindirect with an output function', @mathworks_style
    'a benchmark', @small_benchmark
    'a program as the objective', @runs_program
    'calls of compiled code (JNA)', @calls_library
    'memory outside the Java heap (JavaCPP)', @native_memory
    'parallel workers', @parallel_workers
    'a figure', @draws};
if ~dgo.internal.isoctave()
    checks(end + 1, :) = {'strings in double quotes', @takes_strings};
end
[failed, skipped] = deal(0);
for k = 1:size(checks, 1)
    try
        feval(checks{k, 2});
        fprintf('ok      %s\n', checks{k, 1});
    catch failure
        if strcmp(failure.identifier, 'dgo:selftest:skipped')
            skipped = skipped + 1;
            fprintf('skipped %s: %s\n', checks{k, 1}, failure.message);
            continue
        end
        failed = failed + 1;
        fprintf('FAILED  %s: %s\n', checks{k, 1}, failure.message);
        for frame = reshape(failure.stack, 1, [])
            fprintf('        in %s, line %d\n', frame.name, frame.line);
        end
    end
end
if nargout > 0
    passed = failed == 0;
elseif failed > 0
    error('dgo:selftest', '%d of %d checks failed.', failed, size(checks, 1));
else
    fprintf('%d checks passed, %d skipped, none failed.\n', size(checks, 1) - skipped, skipped);
end
end

function print_system()
hosts = {'MATLAB', 'Octave'};
fprintf('%s %s on %s\n', hosts{1 + dgo.internal.isoctave()}, version(), computer());
fprintf('jDGO in %s\n', fileparts(fileparts(mfilename('fullpath'))));
dgo.internal.connect();
property = @(name) char(javaMethod('getProperty', 'java.lang.System', name));
fprintf('Java %s (%s) on %s %s\n', property('java.version'), property('java.vendor'), ...
    property('os.name'), property('os.version'));
end

function expect(actual, wanted)
if ~isequaln(actual, wanted)
    error('dgo:selftest', 'got %s, not %s', mat2str(actual), mat2str(wanted));
end
end

function OPTS = quiet(varargin)
OPTS = struct('showits', 0, varargin{:});
end

function published_box()
f = @(x) 100 * sqrt(abs(x(2) - 0.01 * x(1)^2)) + 0.01 * abs(x(1) + 10);
[~, ~, history] = PLOR(f, [-15 5; -3 3], quiet('maxevals', 50, 'finishiteration', true));
expect(history(:, 2)', [5 7 13 19 27 33 41 47 55]);
end

function published_constrained()
P.f = @(x) (x(1) - 10)^3 + (x(2) - 20)^3;
% Only one output, to test that jDGO recognizes how this host refuses a second one.
P.constraint = @(x) [100 - (x(1) - 5)^2 - (x(2) - 5)^2; (x(1) - 6)^2 + (x(2) - 5)^2 - 82.81];
[~, ~, ~, info] = DIRECT_GLc(P, [13 100; 0 100], ...
    quiet('testflag', 1, 'globalmin', -6961.81387558, 'tol', 1));
expect(info.evaluations, 1027);
end

function every_algorithm()
P = dgo.problem('Branin');
for algorithm = dgo.algorithms()
    [f, x] = feval(algorithm.name, P, quiet('maxevals', 100));
    expect(P.f(x), f);
end
end

function forms_agree()
% Enough evaluations to reach the faster way of calling a cheap objective.
P = dgo.problem('Rosenbrock', 3);
f = P.f;
[~, in_java] = DIRECT_GL(P, quiet('maxevals', 1500));
[~, plain] = DIRECT_GL(@(x) f(x), P.bounds, quiet('maxevals', 1500));
[~, vectorized] = DIRECT_GL(@(X) f(X), P.bounds, quiet('maxevals', 1500, 'vectorized', true));
expect([plain, vectorized], [in_java, in_java]);
end

function value = fails_close_by(x, radius)
value = sum(abs(x - 0.3));
if value < radius
    error('selftest:mine', '%s', '100% on purpose');
end
end

function errors_arrive()
% The first radius is reached early, the second only after thousands of evaluations.
for radius = [0.5 1e-6]
    f = @(x) fails_close_by(x, radius);
    try
        DIRECT_GL(f, repmat([0 1], 5, 1), quiet());
        failure = struct('identifier', 'no error', 'message', '');
    catch failure
    end
    expect([failure.identifier ' ' strtok(failure.message, newline())], ...
        'selftest:mine 100% on purpose');
    expect(dgo.last() >= radius, true);
end
before = warning('off', 'dgo:skipped');
restore = onCleanup(@() warning(before));
[~, ~, ~, info] = DIRECT_GL(f, [0 1; 0 1], quiet('maxevals', 2000, 'onerror', 'skip'));
expect(info.failed > 0, true);
end

function journal_resumes()
folder = tempname();
mkdir(folder);
remover = onCleanup(@() remove_folder(folder));
file = fullfile(folder, 'a run.jsonl');
f = @(x) sum(abs(x - 0.3));
DIRECT(f, [0 1; 0 1], quiet('maxevals', 30, 'journal', file));
[~, resumed] = DIRECT(f, [0 1; 0 1], quiet('maxevals', 60, 'journal', file));
[~, uninterrupted] = DIRECT(f, [0 1; 0 1], quiet('maxevals', 60));
expect(resumed, uninterrupted);
expect(size(dgo.readjournal(file)), [2 60]);
end

function remove_folder(folder)
listed = dir(folder);
for file = reshape(listed(~[listed.isdir]), 1, [])
    delete(fullfile(folder, file.name));
end
rmdir(folder);
end

function ask_and_tell()
search = dgo.Search('DIRECT', [0 1], quiet('maxevals', 25));
while ~search.done()
    search.tell(abs(search.ask() - 0.3));
end
expect(search.result(), DIRECT(@(x) abs(x - 0.3), [0 1], quiet('maxevals', 25)));
end

function static_storage()
[~, dynamic] = DIRECT_GL('Ackley', quiet('maxevals', 3000));
[~, preallocated] = DIRECT_GL('Ackley', quiet('maxevals', 3000, 'storage', 'static'));
expect(preallocated, dynamic);
end

function mathworks_style()
options = struct('Display', 'off', 'OutputFcn', @(x, values, state) values.fval < 1e-3);
[x, fval, exitflag] = fmindirect(@(x) sum((x - [1 2]).^2), [-5 -5], [5 5], [], options);
expect([size(x), fval < 1e-3, exitflag], [1 2 1 -1]);
end

function small_benchmark()
result = dgo.benchmark({'DIRECT', @DIRECT}, {dgo.problem('Branin')}, quiet());
expect([result.runs.evaluations], [195 195]);
end

function runs_program()
words = {'echo', '{x1}'};
if ispc()
    words = [{'cmd', '/c'}, words];
end
f = DIRECT(dgo.command(words, struct('timeout', 20)), [0 1], quiet('maxevals', 5));
expect(f, DIRECT(@(x) x, [0 1], quiet('maxevals', 5)));
end

function calls_library()
reason = dgo.internal.request('linker');
if ~isempty(reason)
    error('dgo:selftest', '%s Only dgo.native and, on Windows, timeouts need it.', reason);
end
end

function native_memory()
reason = dgo.internal.request('allocator');
if ~isempty(reason)
    error('dgo:selftest', ['%s It needs Windows 10, macOS 15 or glibc 2.34. Searches work ' ...
        'without it, within the Java heap.'], reason);
end
end

function parallel_workers()
if ~(dgo.internal.isoctave() && isunix())
    try
        pool = gcp('nocreate'); % MATLAB only
    catch
        error('dgo:selftest:skipped', 'they need the Parallel Computing Toolbox');
    end
    if isempty(pool)
        error('dgo:selftest:skipped', 'no pool is open; call parpool first');
    end
end
f = @(x) sum(abs(x - 0.3));
[~, on_workers] = DIRECT(f, [0 1; 0 1], quiet('maxevals', 30, 'parallel', 2));
[~, serial] = DIRECT(f, [0 1; 0 1], quiet('maxevals', 30));
expect(on_workers, serial);
end

function draws()
try
    dgo.internal.plots.needgraphics();
catch failure
    error('dgo:selftest:skipped', '%s', failure.message);
end
window = figure('Visible', 'off');
closer = onCleanup(@() delete(window));
[~, ~, history] = DIRECT('Branin', quiet('maxevals', 30));
dgo.plot(axes('Parent', window), 'convergence', history);
drawnow();
expect(numel(findobj(window, 'Tag', 'curve')), 1);
end

function takes_strings()
text = @(chars) string(chars); % MATLAB only
f = dgo.solve(text('DIRECT'), text('Branin'), quiet('maxevals', 50, 'onerror', text('skip')));
expect(f, DIRECT('Branin', quiet('maxevals', 50)));
end
