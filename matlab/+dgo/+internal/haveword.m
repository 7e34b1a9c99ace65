function has = haveword(lists, word)
%HAVEWORD Which of the LISTS of words contain WORD. It is an error if none does.

has = false;
if ischar(word) || isa(word, 'string')
    has = cellfun(@(words) any(strcmpi(words, word)), lists);
end
if ~any(has)
    error('dgo:filter', 'A filter must be one of: %s.', strjoin(unique([lists{:}]), ', '));
end
end
