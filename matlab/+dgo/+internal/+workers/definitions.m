function texts = definitions()
%DEFINITIONS The source text of each function that was defined in a script or at the prompt.
%
% Octave only

% Octave has no public list of them.
symbols = feval('__dump_symtab_info__');
names = fieldnames(symbols.function_info);
names = names(cellfun(@(varargin) exist(varargin{1}), names) == 103);
texts = cellfun(@listing, names, 'UniformOutput', false);
end

function text = listing(name)
text = feval('__get_cmdline_fcn_txt__', name);
% Octave's listing does not double the quotes inside a string, so copy such strings from the script.
origin = feval('__which__', name);
if isfile(origin.file)
    script = dgo.internal.validtext(fileread(origin.file));
    literals = regexp(script, '(?<![\w)\]}.''])''([^''\n]|'''')*+''', 'match');
    for literal = unique(literals)
        text = strrep(text, ['''' regexprep(literal{1}(2:end - 1), '''''', '''') ''''], literal{1});
    end
end
end
