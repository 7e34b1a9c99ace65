function value = receive(packed)
%RECEIVE Decode a value that Java has packed. If it is an error, raise it.
%   jdgo.host.protocol.ValueCodec describes the layout.

packed = packed(:);
if packed(1) == 7
    [identifier, at] = unpack(packed, 4);
    error(identifier, '%s', unpack(packed, at));
end
value = unpack(packed, 1);
end

function [value, at] = unpack(packed, at)
tag = packed(at);
first = packed(at + 1);
second = packed(at + 2);
at = at + 3;
if tag <= 2
    value = reshape(packed(at:at + first * second - 1), first, second);
    at = at + first * second;
    if tag == 2
        value = logical(value);
    end
elseif tag == 5
    [value, at] = unpack_all(packed, at, first);
else
    value = to_text(packed(at:at + first - 1)');
    at = at + first;
    if tag == 4
        names = regexp(value, '\w+', 'match');
        [values, at] = unpack_all(packed, at, second);
        value = cell2struct(values(:), names(:), 1);
    end
end
end

function [values, at] = unpack_all(packed, at, count)
values = cell(1, count);
for k = 1:count
    [values{k}, at] = unpack(packed, at);
end
end

function text = to_text(bytes)
if isempty(bytes)
    text = '';
elseif any(bytes > 127) && ~dgo.internal.isoctave()
    text = native2unicode(uint8(bytes), 'UTF-8');
else
    text = char(bytes);
end
end
