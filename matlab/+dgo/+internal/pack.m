function packed = pack(value)
%PACK Encode a value as one column of doubles, the only array that reaches Java unchanged.
%   jdgo.host.protocol.ValueCodec describes the layout. A value that cannot be encoded is
%   sent as a description, so that Java can name it in an error.

if isa(value, 'string')
    value = plain_text(value);
end
if (isnumeric(value) || islogical(value)) && isreal(value) && ismatrix(value)
    packed = [1 + islogical(value); size(value, 1); size(value, 2); full(double(value(:)))];
elseif ischar(value) && (isempty(value) || isrow(value))
    packed = pack_text(3, value, 0);
elseif isstruct(value) && isscalar(value)
    names = fieldnames(value);
    packed = [pack_text(4, sprintf('%s\n', names{:}), numel(names)); pack_all(struct2cell(value))];
elseif isempty(value) && ~iscell(value)
    packed = [1; 0; 0];
elseif isstruct(value)
    packed = [5; numel(value); 0; pack_all(num2cell(value))];
elseif iscell(value)
    packed = [5; numel(value); 0; pack_all(value)];
else
    packed = pack_text(6, dgo.internal.inwords(value), 0);
end
end

function value = plain_text(value)
if isscalar(value)
    value = char(value);
else
    value = cellstr(value);
end
end

function packed = pack_all(values)
parts = cellfun(@dgo.internal.pack, values, 'UniformOutput', false);
packed = vertcat(parts{:});
end

function packed = pack_text(tag, text, count)
% Octave's characters are UTF-8 bytes already.
if any(text > 127) && ~dgo.internal.isoctave()
    text = unicode2native(text, 'UTF-8');
end
packed = [tag; numel(text); count; double(text(:))];
end
