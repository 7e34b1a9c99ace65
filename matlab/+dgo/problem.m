function P = problem(name, n)
%PROBLEM A problem of the library, for any algorithm or any other solver.
%   P = dgo.problem(NAME) gives a struct with
%     f           the objective: a handle that takes a point, or points as columns
%     constraint  [g, h] = P.constraint(x), for g <= 0 and h = 0; [] without any
%     residuals   only for NIST's fits, such as 'Misra1a'; f is their sum of squares
%     bounds      n-by-2, a row [lower upper] for each variable
%     globalmin   the known minimum
%     xmin        a point at which it is reached
%     name, class, n, scalable, tags, description, source
%
%   P = dgo.problem(NAME, N) has N variables, if the problem is scalable. A
%   NAME such as 'Ackley/shifted:3' or 'Ackley/rotated:3' gives the variant of
%   a box problem for that seed.
%
%   NAME is from dgo.problems, or from one of these suites (docs/problems.md):
%     bbob   'BBOB_f1' to 'BBOB_f24'; 'BBOB_f7/i3' is instance 3
%     nist   NIST's nonlinear regressions, such as 'MGH10'
%     mixed  designs with discrete variables, such as 'Mixed_Vessel'
%
%   jDGO's algorithms run such a problem entirely inside Java.
%
%   Example:
%     P = dgo.problem('Ackley', 5);
%     f = DIRECT_GL(P, P.bounds, struct('testflag', 1))
%
%   See also dgo.problems, dgo.benchmark.

if nargin < 1
    error('dgo:problem', 'Give the name of a problem: dgo.problems lists them.');
elseif nargin < 2
    n = [];
end
P = dgo.internal.toproblem(dgo.internal.request('problem', name, n));
end
