function names = callednames(handle)
%CALLEDNAMES The names of the functions that the text of an anonymous function calls.

facts = functions(handle);
text = regexprep(dgo.internal.handletext(handle), '(?<![\w)\]}.''])''[^'']*''|"([^"\\]|\\.)*"', '');
parameters = regexp(strjoin(regexp(text, '@\([^)]*\)', 'match')), '\w+', 'match');
variables = [fieldnames(facts.workspace{1})', parameters, {'end'}];
names = unique(regexp(text, '(?<![\w.])[A-Za-z_]\w*(\.[A-Za-z_]\w*)*', 'match'));
names = reshape(names(~ismember(regexprep(names, '\..*', ''), variables)), 1, []);
end
