function [X, F, details] = readjournal(file)
%READJOURNAL The points and values in a journal, also while a run writes it.
%   [X, F] = dgo.readjournal(FILE) returns the evaluated points as the columns
%   of X, and in the row F the values that the objective returned. F is NaN
%   where the objective threw an error or was not called.
%
%   [X, F, DETAILS] = dgo.readjournal(FILE) also gives
%     g, h       the outputs of P.constraint or P.model, a column for each point
%     residuals  for a fit, a column for each point; F is their sum of squares
%     objectives for a front, a column for each point; F is the first of them
%     failed     the columns at which an error was skipped
%     errors     the messages of those errors
%     bounds     the D of the run
%     objective  the objective's name or text
%
%   See also dgo.solve, dgo.last.

if nargin < 1
    file = [];
end
details = dgo.internal.request('journal', file, dgo.internal.hostfolders());
X = details.x;
F = details.f;
details = rmfield(details, {'x', 'f'});
end
