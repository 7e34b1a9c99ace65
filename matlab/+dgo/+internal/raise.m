function raise(failure, X)
%RAISE Rethrow an error of the user's code with its identifier and stack, and name the point.

point = strrep(dgo.internal.literal(X(:, 1)), '; ', ';');
if size(X, 2) == 1
    where = ['at x = ' point];
else
    where = sprintf('in a vectorized call for %d points, the first at x = %s', size(X, 2), point);
end
thrown.message = sprintf('%s\nThis was %s. dgo.last() returns what was found before.', ...
    failure.message, where);
thrown.identifier = failure.identifier;
if isfield(failure, 'stack') && ~isempty(failure.stack)
    thrown.stack = failure.stack;
    rethrow(thrown);
end
error(thrown);
end
