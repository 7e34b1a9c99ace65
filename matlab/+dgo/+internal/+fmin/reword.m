function text = reword(text, wording)
%REWORD Rewrite a message of dgo.solve with the names that the caller of fmindirect used.
%   WORDING comes from dgo.internal.fmin.wording. The user's own text stays as it is: texts
%   from the call, paths, anonymous functions and quoted errors.

text = dgo.internal.validtext(text);
[first, last] = regexp(text, ['(?<=call again with )(?: ?(?:D\(\d+, \d\)|OPTS\.\w+) = ' ...
    '(?:[^'';]|''[^'']*'')+;)+'], 'start', 'end', 'once');
if ~isempty(first)
    text = [dgo.internal.fmin.reword(text(1:first - 1), wording), ...
        dgo.internal.fmin.advise(text(first:last), wording.call), ...
        dgo.internal.fmin.reword(text(last + 1:end), wording)];
    return
end
[starts, ends] = regexp(text, '\S*[/\\]\S*|@\(.*?(\. |$)|first error was.*', 'start', 'end');
for literal = reshape(wording.literal, 1, [])
    at = strfind(text, literal{1});
    [starts, ends] = deal([starts, at], [ends, at + numel(literal{1}) - 1]);
end
% The longest name first, so that OPTS.x0 is preferred to OPTS.
[~, order] = sort(-cellfun('length', wording.names(:, 1)));
names = wording.names(order, :);
patterns = regexprep(strrep(names(:, 1)', '.', '\.'), '(\w)$', '$1(?!\\w)');
[first, last] = regexp(text, ['(?<![\w''.])(' strjoin(patterns, '|') ')'], 'start', 'end');
for k = numel(first):-1:1
    if ~any(starts <= first(k) & last(k) <= ends)
        row = find(strcmp(names(:, 1), text(first(k):last(k))), 1);
        text = [text(1:first(k) - 1), names{row, 2}, text(last(k) + 1:end)];
    end
end
end
