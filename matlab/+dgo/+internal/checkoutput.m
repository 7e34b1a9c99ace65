function fault = checkoutput(value, row, user, count)
%CHECKOUTPUT Check an f, g or h (ROW 1, 2 or 3) of COUNT points. Return a dgo: error, or [].

fault = [];
numbers = isnumeric(value) || islogical(value);
is_vector = row > 1 || user.vector;
if ~is_vector
    fits = numel(value) == count && isvector(value);
else
    fits = count == 1 || size(value, 2) == count || (isvector(value) && numel(value) == count);
end
if (numbers && fits && ~isempty(value)) || (row > 1 && isempty(value))
    return
elseif numbers
    % The fault is the size, so the message must not say "complex".
    value = zeros(size(value));
end
[names, kinds, fields] = deal('fgh', {'objective', 'constraint', 'constraint'}, ...
    {user.field, 'constraint', 'constraint'});
field = fields{row};
if ~isempty(user.model)
    field = 'model';
end
cures = {'one real number', 'a real vector'; ...
    sprintf('a row of %d real numbers, as OPTS.vectorized is set', count), ...
    sprintf('a real matrix of %d columns, as OPTS.vectorized is set', count)};
message = sprintf('The %s that P.%s returned is %s: return %s, with NaN for no value.', ...
    names(row), field, dgo.internal.inwords(value), cures{1 + (count > 1), 1 + is_vector});
if numbers && ~is_vector && numel(value) > count
    message = [message ' For several objectives use paretodirect, and to fit data use lsqdirect.'];
end
fault = struct('message', message, 'identifier', ['dgo:' kinds{row}], 'usage', true);
end
