function count = declaredoutputs(handle)
%DECLAREDOUTPUTS The number of outputs that a function declares; negative if unknown.

try
    count = nargout(handle);
catch
    % Octave does not know it for built-in and compiled functions.
    count = -1;
end
% The second output of max, min and sort is an index, and must not be taken for equalities.
if count < 0 && ~isempty(regexp(func2str(handle), '^@\([^)]*\) ?(max|min|sort) ?\(', 'once'))
    count = 1;
end
end
