function needs(what, why)
%NEEDS Skip the calling test, or its whole file, unless the host has WHAT.
%   WHAT is 'Octave', 'MATLAB', 'POSIX', 'Linux', 'Windows' or the name of a MathWorks
%   product. The runner prints WHY.

in_octave = exist('OCTAVE_VERSION', 'builtin') > 0;
has = struct('Octave', in_octave, 'MATLAB', ~in_octave, 'POSIX', isunix(), ...
             'Linux', isunix() && ~ismac(), 'Windows', ispc());
if isfield(has, what)
  present = has.(what);
else
  products = ver();
  present = any(strcmp({products.Name}, what));
end
if ~present
  error('test:skipped', 'needs %s: %s', what, why);
end
end
