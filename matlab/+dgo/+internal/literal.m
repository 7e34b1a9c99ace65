function code = literal(value)
%LITERAL Code that reproduces a text, a logical, a matrix or a cell exactly, with the fewest digits.

if ischar(value)
    code = ['''' strrep(value, '''', '''''') ''''];
    % A line break, which a folder's name may hold, would end the text.
    breaks = unique(double(code(double(code) < 32)));
    for character = reshape(breaks, 1, [])
        code = strrep(code, char(character), sprintf(''' char(%d) ''', character));
    end
    if ~isempty(breaks)
        code = ['[' code ']'];
    end
elseif iscell(value)
    code = ['{' strjoin(cellfun(@dgo.internal.literal, value, 'UniformOutput', false), ', ') '}'];
elseif islogical(value)
    code = mat2str(value);
elseif isscalar(value)
    for digits = 15:17
        code = sprintf('%.*g', digits, value);
        if str2double(code) == value
            return
        end
    end
else
    cells = arrayfun(@dgo.internal.literal, value, 'UniformOutput', false);
    rows = arrayfun(@(i) strjoin(cells(i, :), ' '), 1:size(cells, 1), 'UniformOutput', false);
    code = ['[' strjoin(rows, '; ') ']'];
end
end
