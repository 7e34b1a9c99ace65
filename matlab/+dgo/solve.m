function varargout = solve(algorithm, P, varargin)
%SOLVE Run an algorithm by its name. This help describes what all of them take.
%   [F_MIN, X_MIN, HISTORY, INFO] = dgo.solve(ALGORITHM, P, D, OPTS) is the
%   same as ALGORITHM(P, D, OPTS). OPTS is optional and may come before D.
%
%   The problem P (a function is a handle or a name, and takes a column x)
%     f           the objective. NaN, Inf or a complex number means that x has
%                 no value. A complex g or h means the same.
%                 A library problem's name works too: see dgo.problems
%                 For a program see dgo.command; for C or Fortran, dgo.native
%     residuals   r = residuals(x), in place of f: the misfits of a model, whose
%                 sum of squares is minimized. See docs/fitting.md
%     constraint  [g, h] = constraint(x), or g alone, for g <= 0 and h = 0
%     A, b        A*x <= b
%     Aeq, beq    Aeq*x = beq
%     model       [f, g, h] = model(x), in place of f and constraint: one
%                 simulation that runs once for each point
%   D is n-by-2, a row [lower upper] for each variable. Equal bounds hold a
%   variable fixed. D may be left out for a library problem, and for a file
%   that describes itself when called without x: see docs/migrating.md.
%
%   Options: the fields of OPTS, in any letter case; [] means the default
%   When to stop
%     maxevals    maximum number of evaluations, never exceeded (100000)
%     finishiteration  true: stop only at the end of the first iteration that
%                 exceeds maxevals (false)
%     maxits      maximum number of iterations (Inf)
%     maxdeep     limit on the depth of the partition: stop once any side of a
%                 region has been divided maxdeep - 1 times (1000)
%     maxtime     time limit in seconds (Inf)
%     testflag    1: stop within tol (0.01) percent of globalmin (0)
%     tolx        stop when the best point is located to within this distance
%                 in every variable, in your own units of x (off)
%     stall       stop when this many iterations have together improved the
%                 best value by no more than tolfun (0) (off)
%     patience    the same for this many evaluations (off)
%     autostop    true: DIRECT_auto ends a fit once further starts keep finding
%                 the same minimum (false)
%   The variables
%     integers    indices of the variables that take integer values
%     values      a cell with, for each variable, [] or the numbers it may take
%     categories  indices of the integer variables whose order means nothing
%     logscale    indices of the variables to search on a log scale
%     x0          start points, as columns. They are evaluated first, so the
%                 result is never worse. DIRECT_auto and some other algorithms
%                 also search near the best of them: see docs/models.md
%     prior       past results, which cost no budget and are not evaluated again:
%                 a struct with a column of x and a value of f for each point,
%                 and g and h if there are constraints; INFO.samples; a journal's
%                 name; or a cell of these. See docs/prior.md
%     dimension   the number of variables of a scalable library problem
%   The objective
%     maximize    find the maximum instead (false)
%     residuals   the number of residuals, if f, model or tell gives them in
%                 place of one value. Not needed with P.residuals (0)
%     objectives  2 to 4: DIRECT_auto finds the Pareto front of that many values
%                 of f. See paretodirect and docs/pareto.md (0)
%     vectorized  the functions take points as columns, and return a column
%                 for each: f is then a row (false)
%     parallel    true, or a number of workers, to evaluate several points at
%                 once. The result is the same: see docs/parallel.md (false)
%     maxpending  the most points under evaluation at once. DIRECT_auto needs it
%                 to keep workers busy: give twice their number. Only the
%                 result of DIRECT_auto depends on maxpending (off)
%     onerror     'skip': a point that throws an error has no value ('stop')
%     journal     a file that records each evaluation; a rerun resumes from it
%     journalcheck  if a function has changed since the journal was written, its
%                 best point is evaluated again and must give the same values.
%                 false skips this check, as a noisy function needs (true)
%     repeats     for a noisy objective: at the end, evaluate each of the best
%                 points this many more times, and return the best mean (0)
%     ept         the largest constraint violation that counts as feasible;
%                 one number, or one for each constraint
%   The search
%     seed        the seed of DIRECT_auto's random numbers (0)
%     polish      end with a local search from the best point (false)
%     localsearch 'sqp', 'neldermead', 'bobyqa' or 'none': the local solver of
%                 polish and of the hybrid algorithms ('sqp')
%     ep          divide a region only if it could improve the best value by
%                 this fraction (1e-4)
%     penalty, pert, sub   see DIRECT_L1, DIRECT_NAS, subDIRECT_Barrier
%     storage     'static': allocate memory for maxevals evaluations at the
%                 start, and fail if there is too little; 'dynamic': allocate
%                 it as needed ('dynamic')
%   Output
%     showits     1: a line per row of HISTORY; 0: no output; unset: a
%                 progress line once a run takes long
%     outputfcn   stop = outputfcn(state) after each row of HISTORY; state has
%                 x, f, iteration and evaluations
%     samples     keep all points in INFO.samples: see dgo.minima and
%                 dgo.plot (false)
%
%   F_MIN is the least value of a feasible point, or NaN if there is none, and
%   X_MIN is that point. HISTORY has a row [iteration, evaluations, f_min,
%   seconds] for each iteration; DIRECT_auto adds one every few evaluations.
%   INFO has
%     stop        why the run ended: 'target', 'maxevals', 'maxits', 'maxdeep',
%                 'maxtime', 'tolx', 'stall', 'patience', 'autostop', 'memory',
%                 'outputfcn', or 'exhausted' (no region can be divided further)
%     message     the same in words
%     evaluations, iterations, failed (the number of points without a value)
%     feasible, violation, g, h   the state of the constraints at X_MIN
%     spread      with repeats: the standard deviation of the values at X_MIN
%     residuals, stderr, covariance, jacobian, alternatives, report   of a fit,
%                 as in lsqdirect. The report is printed unless showits is 0
%     front       with objectives: x and f with a column for each point, and
%                 knee, reference, hypervolume and history as in paretodirect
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
if isfield(P, 'globalmin')
    OPTS = dgo.internal.checktarget(P, OPTS);
end
[described, user] = dgo.internal.describe(P, OPTS);
call = dgo.internal.pack({algorithm, described, D, OPTS, dgo.internal.hostfolders()});
search = javaObject('jdgo.bridge.HostSearch');
closer = onCleanup(@() javaMethod('close', search));
setup = dgo.internal.receive(search.start(call));
if setup.workers > 0
    dgo.internal.workers.driveworkers(search, user, setup, monitor);
else
    dgo.internal.drive(search, dgo.internal.prepare(user, setup), monitor);
end
reports = strcmp(setup.returns, 'residuals') && isempty(user.wording) ...
    && ~isequal(dgo.internal.option(OPTS, 'showits', 1), 0);
varargout = dgo.internal.receive(search.result(max([nargout, 1, 4 * reports])));
if reports
    fprintf('%s\n', varargout{4}.report);
end
end
