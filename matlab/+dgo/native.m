function f = native(library, name, options)
%NATIVE An objective or constraints from a shared library in C or Fortran.
%   P.f = dgo.native('libmodel.so', 'f') takes a function of either form:
%     double f(unsigned n, const double *x, double *grad, void *data)
%     double precision function f(n, x)
%   The first is NLopt's; grad and data are NULL. The search then runs entirely
%   in Java. Each run uses the current library file, so you can recompile
%   between runs. Name a function in a Fortran module as 'module.f'.
%
%   P.constraint = dgo.native('libmodel.so', 'g') takes such a function as one
%   constraint g <= 0. With a number of constraints in OPTIONS, it is instead
%     void c(unsigned m, double *result, unsigned n, const double *x,
%            double *grad, void *data)
%     subroutine c(m, result, n, x)
%   and fills result with g and then h.
%
%   dgo.native(LIBRARY, NAME, OPTIONS) takes a struct with any of
%     inequalities  the length of g (0)
%     equalities    the length of h (0)
%     language      'c' or 'fortran'. It is detected from the symbol name,
%                   except with bind(c), and on Windows for a name in capitals
%
%   The function runs inside this process: a crash or a wrong signature ends
%   the session. dgo.command runs a program in a separate process.
%
%   Example, after cc -shared -fPIC -o libmodel.so model.c:
%     P.f = dgo.native('libmodel.so', 'f');
%     P.f([0.5; 0.5])
%     [f, x] = DIRECT_GL(P, [0 1; 0 1])
%
%   See also dgo.command, dgo.solve.

if nargin < 2
    error('dgo:native', 'Give a library and a function, as in dgo.native(''libmodel.so'', ''f'').');
elseif nargin < 3
    options = [];
end
made = dgo.internal.request('native', library, name, options, dgo.internal.hostfolders());
f = dgo.internal.javahandle(made.recipe, made.part);
end
