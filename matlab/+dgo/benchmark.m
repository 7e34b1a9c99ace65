function result = benchmark(algorithms, suite, OPTS)
%BENCHMARK Compare algorithms on a suite of problems, as the paper does.
%   dgo.benchmark(ALGORITHMS, SUITE) runs each algorithm on each problem until
%   an iteration ends within tol percent of its minimum, and prints the table
%   of failures, evaluations, iterations and time.
%
%   ALGORITHMS is one of these, or a cell of them:
%     a name      from dgo.algorithms, or a solver from dgo.compose
%     a class     'box', 'linear', 'general' or 'hidden', or 'all'
%     a handle    your own solver, called as solver(P, D, OPTS). Its calls of
%                 P.f are counted, and an error ends it at the budget. It should
%                 return once it is within OPTS.tol percent of OPTS.globalmin.
%   SUITE is 'box', 'constrained', 'linear', 'engineering', 'box-shifted',
%   'box-rotated', 'bbob', 'nist' (fits) or 'mixed' (discrete variables); or a
%   cell or struct array of problems. Each is a name or a struct of dgo.problem,
%   or your own with the fields f, bounds, globalmin and perhaps constraint and
%   name.
%
%   dgo.benchmark(ALGORITHMS, SUITE, OPTS) takes the options of dgo.solve that
%   can apply to every problem. out, seed and threads are its own:
%     maxevals  the budget of a run; an unsolved run counts as this many (100000)
%     tol       the percent error that counts as solved (0.01)
%     maxtime   the time limit of a run, in seconds (Inf)
%     showits   0: print nothing
%     out       a CSV file that records each run; a second call skips those runs
%     seed      of a shifted or rotated suite, or the instance of 'bbob' (1)
%     threads   how many runs of jDGO's algorithms on library problems are made
%               at once (all cores)
%
%   RESULT = dgo.benchmark(...) also returns
%     runs      a struct for each run, with the columns of the CSV file
%     table     a struct for each row of the table
%     profiles  performance and data: for each algorithm, the fraction of the
%               problems (field share) that it solves within each cost
%     resumed   the number of runs that came from the file
%
%   Example:
%     R = dgo.benchmark({'DIRECT', 'DIRECT_GL'}, {'Branin', 'Shekel5'});
%     [R.runs.evaluations]
%
%   See also dgo.algorithms, dgo.problems, dgo.solve.

if nargin < 2
    error('dgo:arguments', 'Give algorithms and a suite: dgo.benchmark(''DIRECT'', ''box'').');
elseif nargin < 3
    OPTS = [];
end
dgo.internal.connect();
solvers = to_cell(algorithms);
if ~is_text(suite) && (iscell(suite) || isstruct(suite) || isa(suite, 'string'))
    suite = map(@(P) dgo.internal.selfdescribed(P, struct('testflag', 1)), to_cell(suite));
end
bench = javaObject('jdgo.bridge.HostBenchmark');
closer = onCleanup(@() close_and_wait(bench));
bench.start(dgo.internal.pack({map(@describe_solver, solvers), map(@describe_problem, suite), ...
    OPTS, dgo.internal.hostfolders()}));
jobs = await(bench);
for k = 1:numel(jobs)
    job = jobs{k};
    if isempty(job.library)
        P = suite{job.place};
    else
        P = dgo.internal.toproblem(job.library);
    end
    measured = dgo.internal.runinhost(solvers{job.solver}, P, job, OPTS);
    dgo.internal.receive(bench.record(dgo.internal.pack({k, measured})));
    dgo.internal.shownews(bench);
end
bench.summarize();
summary = await(bench);
if nargout > 0
    result = summary;
    result.runs = vertcat(summary.runs{:});
    result.table = vertcat(summary.table{:});
    result.profiles = structfun(@(curves) vertcat(curves{:}), summary.profiles, ...
        'UniformOutput', false);
end
end

function yes = is_text(value)
yes = ischar(value) || (isa(value, 'string') && isscalar(value));
end

function items = to_cell(items)
if isa(items, 'string') || (ischar(items) && ~isrow(items))
    items = cellstr(items);
elseif isstruct(items)
    items = num2cell(items);
elseif ~iscell(items)
    items = {items};
end
end

function items = map(action, items)
if iscell(items)
    items = cellfun(action, items, 'UniformOutput', false);
end
end

function described = describe_solver(solver)
described = solver;
if isa(solver, 'function_handle')
    [described, composed] = dgo.internal.solvername(solver);
    if ~composed
        % Octave's func2str omits the @ of a named function. Add it, to tell @DIRECT from 'DIRECT'.
        described = struct('dgo_text', regexprep(described, '^@?(.)', '@$1'));
    end
end
end

function entry = describe_problem(P)
entry.problem = dgo.internal.describe(P);
if isscalar(P) && isfield(P, 'name')
    entry.name = P.name;
end
end

function value = await(bench)
ended = false;
while ~ended
    ended = bench.await();
    dgo.internal.shownews(bench);
end
value = dgo.internal.receive(bench.reply());
end

function close_and_wait(bench)
bench.close();
while ~bench.await()
end
end
