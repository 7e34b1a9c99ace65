function [reply, fatal] = encodereply(user, request, out, failures)
%ENCODEREPLY Encode the outputs of single points for Java, up to the first fatal error.
%   OUT has a column {f; g; h} for each point; for request 1 the first row is enough. REPLY
%   is [number of points; length of g; length of h; all f; all g; all h].

rows = 1 + (request == 2):1 + 2 * (request ~= 1);
fatal = [];
count = size(out, 2);
failed = ~cellfun('isempty', failures);
if any(failed) || ~is_plain(out(rows, :), request, user.vector)
    [out, count, fatal] = convert(user, rows, out, failures);
end
reply = [count; 0; 0];
for row = rows
    reply = [reply; vertcat(out{row, 1:count})];
    if row > 1 && count > 0
        reply(row) = numel(out{row, 1});
    end
end
if ~isreal(reply) || issparse(reply)
    reply = dgo.internal.markcomplex(reply);
end
end

function yes = is_plain(out, request, vector)
sizes = cellfun('prodofsize', out);
yes = all(all(cellfun('isclass', out, 'double') & cellfun('size', out, 1) == sizes ...
    & sizes == sizes(:, 1))) && (request == 2 || sizes(1) == 1 || (vector && sizes(1) > 1));
end

function [out, count, fatal] = convert(user, rows, out, failures)
% Converts each output to a column of doubles. A failed point gets NaNs, as many as the other points
% have values.
lengths = [];
count = 0;
fatal = [];
if user.vector && rows(1) == 1
    out(1, :) = widen_failures(out(1, :), failures);
end
for k = 1:size(out, 2)
    if isempty(failures{k})
        [out(:, k), lengths, fatal] = convert_point(user, rows, out(:, k), lengths);
    elseif ~user.skip || failures{k}.usage
        fatal = failures{k};
    end
    if ~isempty(fatal)
        break
    end
    count = k;
end
if isempty(lengths)
    lengths = double(rows == 1);
end
for j = 1:numel(rows)
    out(rows(j), ~cellfun('isempty', failures)) = {NaN(lengths(j), 1)};
end
end

function f = widen_failures(f, failures)
% One NaN or Inf in place of a vector means that the point has no value.
lone = cellfun(@(value) isnumeric(value) && isscalar(value) && ~isfinite(value), f);
width = numel([f{find(~lone & cellfun('isempty', failures), 1)}]);
f(lone) = cellfun(@(value) repmat(value, max(width, 1), 1), f(lone), 'UniformOutput', false);
end

function [out, lengths, fatal] = convert_point(user, rows, out, lengths)
for row = rows
    fatal = dgo.internal.checkoutput(out{row}, row, user, 1);
    if ~isempty(fatal)
        return
    elseif isempty(out{row})
        out{row} = zeros(0, 1);
    else
        out{row} = full(double(out{row}(:)));
    end
end
own = cellfun('prodofsize', out(rows))';
if isempty(lengths)
    lengths = own;
elseif rows(1) == 1 && own(1) ~= lengths(1)
    fatal = struct('identifier', 'dgo:objective', 'message', sprintf(['The number of %s was %d ' ...
        'and is now %d: return as many at every point, or one NaN for a point without a ' ...
        'value.'], user.returns, lengths(1), own(1)));
elseif any(own ~= lengths)
    fatal = struct('identifier', 'dgo:constraint', 'message', ['The lengths of g and h differ ' ...
        'between points: return as many at every point, with NaN for one that has no value.']);
end
end
