function varargout = solve(algorithm, P, varargin)
%SOLVE Run an algorithm by its name. This help describes what all of them take.
%   [F_MIN, X_MIN, HISTORY, INFO] = dgo.solve(ALGORITHM, P, D, OPTS) is the
%   same as ALGORITHM(P, D, OPTS). OPTS is optional and may come before D.
%
%   The problem P (a function is a handle or a name, and takes a column x)
%     f           the objective; NaN or Inf means that x has no value.
%                 A library problem's name works too: see dgo.problems
%                 For a program see dgo.command; for C or Fortran, dgo.native
%     constraint  [g, h] = constraint(x), or g alone, for g <= 0 and h = 0
%     A, b        A*x <= b
%     Aeq, beq    Aeq*x = beq
%     model       [f, g, h] = model(x), in place of f and constraint: one
%                 simulation that runs once for each point
%   D is n-by-2, a row [lower upper] for each variable. Equal bounds hold a
%   variable fixed. A library problem brings its own D, and so does a file
%   that describes itself when called without x: see docs/migrating.md.
%
%   Options: the fields of OPTS, in any letter case; [] means the default
%   Limits
%     maxevals    most evaluations, never exceeded (100000)
%     finishiteration  go on until an iteration ends above maxevals (false)
%     maxits      most iterations (Inf)
%     maxdeep     stop when a side has been cut maxdeep - 1 times (1000)
%     maxtime     most seconds (Inf)
%     testflag    1: stop within tol (0.01) percent of globalmin (0)
%     tolx        stop when the best point has settled this closely (off)
%     stall       stop after so many iterations that gain no more than
%                 tolfun (0) in all (off)
%   The variables
%     integers    indices of the variables that take whole values
%     logscale    indices of the variables to search on a log scale
%     x0          points that you trust, as columns: the result is no worse
%     dimension   n of a scalable library problem
%   The objective
%     maximize    seek the greatest value (false)
%     vectorized  the functions take points as columns, and return a column
%                 for each: f is then a row (false)
%     parallel    true, or a number of workers, to evaluate several points at
%                 once. The result is the same: see docs/parallel.md (false)
%     onerror     'skip': a point that throws an error has no value ('stop')
%     journal     a file that records each evaluation; a rerun resumes from it
%     repeats     for noise: evaluate the best points so often again at the
%                 end, and return the best mean (0)
%     ept         by how much a constraint may miss; one number, or one each
%   The search
%     polish      end with a local search from the best point (false)
%     localsearch 'sqp', 'neldermead', 'bobyqa' or 'none': the local solver of
%                 polish and of the hybrids ('sqp')
%     ep          the relative gain that a region must promise (1e-4)
%     penalty, pert, sub   see DIRECT_L1, DIRECT_NAS, subDIRECT_Barrier
%     storage     'static': claim the memory for maxevals evaluations at the
%                 start, or refuse; 'dynamic': as the run grows ('dynamic')
%   Output
%     showits     1: a line per iteration; 0: silence; unset: a line of
%                 progress once a run is long
%     outputfcn   stop = outputfcn(state) after each iteration; state has x,
%                 f, iteration and evaluations
%     samples     keep all points in INFO.samples: see dgo.minima and
%                 dgo.plot (false)
%
%   F_MIN is the least value of a feasible point, or NaN if there is none, and
%   X_MIN is that point. HISTORY has a row [iteration, evaluations, f_min,
%   seconds] for each iteration. INFO has
%     stop        'target', 'maxevals', 'maxits', 'maxdeep', 'maxtime', 'tolx',
%                 'stall', 'exhausted', 'memory' or 'outputfcn'
%     message     the same in words
%     evaluations, iterations, failed (the points without a value)
%     feasible, violation, g, h   at X_MIN
%     spread      with repeats: the standard deviation of the values at X_MIN
%
%   After an error or Ctrl-C, dgo.last returns what had been found.
%
%   See also dgo.algorithms, dgo.problem, dgo.Search, dgo.last.

if nargin < 2
    error('dgo:arguments', 'P is missing: give a struct with the objective P.f, and the bounds D.');
end
dgo.internal.connect();
[D, OPTS, monitor] = dgo.internal.splitarguments(varargin);
if isempty(D)
    P = dgo.internal.selfdescribed(P, OPTS);
end
[described, user] = dgo.internal.describe(P);
call = dgo.internal.pack({algorithm, described, D, OPTS, dgo.internal.hostfolders()});
search = javaObject('jdgo.bridge.HostSearch');
closer = onCleanup(@() javaMethod('close', search));
setup = dgo.internal.receive(search.start(call));
if setup.workers > 0
    dgo.internal.workers.driveworkers(search, user, setup, monitor);
else
    dgo.internal.drive(search, dgo.internal.prepare(user, setup), monitor);
end
varargout = dgo.internal.receive(search.result(max(nargout, 1)));
end
