function parts = fingerprint(handle, data)
%FINGERPRINT Three texts from which a journal can tell that a function has changed.
%   PARTS.text is the text of HANDLE. PARTS.captured is a digest of the values that it
%   captures and of DATA, through structs, cells, objects and other handles. PARTS.file has
%   the source of these handles and objects, and of the functions that anonymous ones call
%   by name. No part depends on the process. What cannot be read, such as a Java object, is
%   represented by its class, so this never raises an error.

warnings = [warning('off', 'Octave:classdef-to-struct'), warning('off', 'MATLAB:structOnObject')];
restore = onCleanup(@() warning(warnings));
% FOUND has the functions and classes whose source is needed, and counts the references.
found = struct('names', {{}}, 'files', {{}}, 'references', 0, 'depth', 0);
[~, values, found] = expand(handle, found);
values = [values; {data}];
captured = '';
% One level of nesting at a time, so that many small arrays are digested together.
while ~isempty(values)
    small = cellfun('isreal', values) & cellfun('prodofsize', values) <= 1000;
    doubles = small & cellfun('isclass', values, 'double') & ~cellfun(@issparse, values);
    chars = small & cellfun('isclass', values, 'char');
    others = values(~doubles & ~chars);
    [labels, children] = deal(cell(size(others)));
    before = found.references;
    for k = 1:numel(others)
        [labels{k}, children{k}, found] = expand(others{k}, found);
    end
    found.depth = found.depth + (found.references > before);
    captured = [captured, checksum(doubles + 2 * chars), digest_all(values(doubles)), ...
        digest_all(values(chars)), digest_all(labels)]; %#ok<AGROW>
    values = vertcat(children{:});
end
parts = struct('text', func2str(handle), 'captured', captured, 'file', sources(found));
end

function [label, children, found] = expand(value, found)
% LABEL describes the value itself, and the column CHILDREN has the values inside it.
label = class(value);
children = cell(0, 1);
try
    if isa(value, 'function_handle')
        label = func2str(value);
        [children, found] = expand_handle(value, found);
    elseif isjava(value)
        return
    elseif isobject(value)
        [children, found] = expand_object(value, found);
    elseif isstruct(value)
        children = [{size(value)}; fieldnames(value); reshape(struct2cell(value), [], 1)];
    elseif iscell(value)
        children = [{size(value)}; value(:)];
    elseif issparse(value)
        [rows, columns, entries] = find(value);
        children = {size(value); rows; columns; entries};
    elseif ~isreal(value)
        children = {real(value); imag(value)};
    elseif isscalar(value)
        label = sprintf('%s %.17g', label, value);
    else
        label = [label, sprintf(' %d', size(value)), checksum(value)];
    end
catch
    label = class(value);
end
end

function [children, found] = expand_handle(handle, found)
facts = functions(handle);
children = cell(0, 1);
if strcmp(facts.type, 'anonymous')
    for name = dgo.internal.callednames(handle)
        found = add_source(found, name{1}, dgo.internal.localfile(name{1}, handle));
    end
    children = facts.workspace(1);
    return
end
found = add_source(found, facts.function, dgo.internal.option(facts, 'file', ''));
if isfield(facts, 'workspace') && may_follow(found)
    % A nested function shares the variables of its parent.
    found.references = found.references + 1;
    children = facts.workspace(:);
end
end

function [children, found] = expand_object(object, found)
children = cell(0, 1);
if isa(object, 'handle')
    if ~may_follow(found)
        return
    end
    found.references = found.references + 1;
end
found = add_source(found, class(object), '');
if isa(object, 'containers.Map')
    children = {keys(object); values(object)};
elseif isa(object, 'string')
    children = {cellstr(object)};
else
    children = {struct(object)};
end
end

function yes = may_follow(found)
% Handle objects and nested functions are references, so they can form a cycle. Octave cannot
% test them for identity, so limit how deep and how many of them are followed.
yes = found.depth < 4 && found.references < 1000;
end

function found = add_source(found, name, file)
found.names{end + 1} = name;
found.files{end + 1} = file;
end

function text = sources(found)
[~, distinct] = unique(strcat(found.names, '/', found.files));
texts = repmat({''}, size(distinct));
for k = 1:numel(distinct)
    try
        texts{k} = dgo.internal.sourcetext(found.names{distinct(k)}, found.files{distinct(k)});
    catch
        texts{k} = found.names{distinct(k)};
    end
    if any(texts{k} == 0)
        % A compiled file can be large.
        texts{k} = checksum(texts{k});
    end
end
texts = unique(texts);
text = ['', texts{:}];
end

function text = digest_all(arrays)
% The arrays are all double or all char.
text = '';
if ~isempty(arrays)
    shapes = [cellfun('size', arrays, 1), cellfun('prodofsize', arrays)];
    columns = cellfun(@(array) array(:), arrays, 'UniformOutput', false);
    text = [checksum(shapes), checksum(vertcat(columns{:}))];
end
end

function text = checksum(array)
if ~isnumeric(array)
    array = uint16(array);
end
crc = javaObject('java.util.zip.CRC32');
% In pieces, because Java's heap may be smaller than the array.
piece = 2^20;
for first = 1:piece:numel(array)
    % The extra byte keeps a single one from reaching Java as a scalar.
    bytes = [typecast(reshape(array(first:min(first + piece - 1, end)), 1, []), 'int8'), int8(0)];
    javaMethod('update', crc, bytes, int32(0), int32(numel(bytes)));
end
text = sprintf('%08x', javaMethod('getValue', crc));
end
