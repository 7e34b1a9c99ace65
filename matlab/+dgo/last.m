function [f_min, x_min, history, info] = last()
%LAST What the latest search had found, also after an error or Ctrl-C.
%   [F_MIN, X_MIN, HISTORY, INFO] = dgo.last() has the outputs of dgo.solve.
%   For an interrupted search, INFO.stop is 'unfinished'.
%
%   See also dgo.solve, dgo.readjournal.

outputs = dgo.internal.request('last');
[f_min, x_min, history, info] = outputs{:};
end
