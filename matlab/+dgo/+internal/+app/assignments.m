function found = assignments(text)
%ASSIGNMENTS Parse a text such as polish = true, integers = [1 2] into a struct.
%   A value is numbers, true or false, a word, a text in quotes, or lists of numbers in braces.
%   Nothing is evaluated.

form = ['^([A-Za-z]\w{0,40})\s*=\s*(''(?:[^'']|'''')*''|\[[^\]]*\]|\{[^}]*\}|' ...
    '[^,;=''\[{]+?)\s*(?:[,;]\s*|$)'];
found = struct();
while ~isempty(text)
    [parts, last] = regexp(text, form, 'tokens', 'end', 'once');
    if isempty(parts)
        dgo.internal.app.refuse('more', ['Cannot read "%s". Write options as in: ' ...
            'polish = true, integers = [1 2]'], text);
    elseif isfield(found, lower(parts{1}))
        dgo.internal.app.refuse('more', '%s is there twice: keep one.', parts{1});
    end
    found.(lower(parts{1})) = value_of(parts{2});
    text = text(last + 1:end);
end
end

function value = value_of(text)
if text(1) == ''''
    value = regexprep(text(2:end - 1), '''''', '''');
elseif text(1) == '{'
    % A single number is a list too. Anything else is refused as not being a number.
    value = cellfun(@(list) dgo.internal.app.numbers(list, 'more'), ...
        regexp(text(2:end - 1), '\[[^\]]*\]|[^\s,;]+', 'match'), 'UniformOutput', false);
elseif any(strcmpi(text, {'true', 'false'}))
    value = strcmpi(text, 'true');
elseif ~isempty(regexp(text, '^[A-Za-z][\w.]*$', 'once')) && ~strcmpi(text, 'inf')
    value = text;
else
    rows = cellfun(@(row) dgo.internal.app.numbers(row, 'more'), ...
        strsplit(regexprep(text, '^\[|\]$', ''), ';'), 'UniformOutput', false);
    if any(diff(cellfun('length', rows)))
        dgo.internal.app.refuse('more', 'The rows of %s differ in length.', text);
    end
    value = vertcat(rows{:});
end
end
