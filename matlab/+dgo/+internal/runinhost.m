function measured = runinhost(solver, P, job, given)
%RUNINHOST Make one benchmark run in the host, because the solver or problem is the user's.
%   JOB comes from jdgo.bridge.BenchmarkArguments, and GIVEN is the benchmark's OPTS.
%   MEASURED.gains has a column [evaluation; value] for each new best feasible point. From
%   these Java finds the first evaluation that reached the target.

OPTS = run_options(given, job);
measured = struct('evaluations', 0, 'gains', [], 'iterations', NaN, 'stop', 'returned', 'note', '');
started = tic();
if isempty(job.algorithm)
    measured = run_user_solver(measured, solver, dgo.internal.CountedProblem(P, job), OPTS);
else
    measured = run_algorithm(measured, job.algorithm, P, job.bounds, OPTS);
end
measured.seconds = toc(started);
end

function OPTS = run_options(given, job)
OPTS = struct('finishiteration', true);
if isstruct(given)
    for name = reshape(fieldnames(given), 1, [])
        if ~isempty(given.(name{1})) && ~any(strcmpi(name{1}, {'out', 'seed', 'threads'}))
            OPTS.(lower(name{1})) = given.(name{1});
        end
    end
end
for name = {'maxevals', 'maxtime', 'tol', 'globalmin'}
    OPTS.(name{1}) = job.(name{1});
end
OPTS.testflag = 1;
OPTS.showits = 0;
end

function measured = run_user_solver(measured, solver, counter, OPTS)
try
    solver(counter.wrapped(), counter.bounds, OPTS);
catch failure
    if isempty(counter.limit)
        measured.stop = 'error';
        measured.note = failure.message;
    end
end
if ~isempty(counter.limit)
    measured.stop = counter.limit;
elseif isempty(measured.note) && counter.count() >= OPTS.maxevals
    measured.stop = 'maxevals';
end
measured.evaluations = counter.count();
measured.gains = counter.gains;
end

function measured = run_algorithm(measured, algorithm, P, D, OPTS)
OPTS.samples = true;
try
    [~, ~, ~, info] = dgo.solve(algorithm, P, D, OPTS);
catch failure
    measured.stop = 'error';
    measured.note = failure.message;
    return
end
f = info.samples.f;
f(~isfinite(f) | info.samples.violation ~= 0) = Inf;
gained = find(f < [Inf, cummin(f(1:end - 1))]);
measured.gains = [gained; f(gained)];
measured.evaluations = info.evaluations;
measured.iterations = info.iterations;
measured.stop = info.stop;
end
