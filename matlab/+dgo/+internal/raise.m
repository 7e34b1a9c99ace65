function raise(failure, X)
%RAISE Rethrow an error of the user's code with its identifier and stack, and name the point.

if size(X, 2) == 1
    where = ['at x = ' mat2str(X, 17)];
else
    where = sprintf('in a vectorized call for %d points, the first at x = %s', size(X, 2), ...
        mat2str(X(:, 1), 17));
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
