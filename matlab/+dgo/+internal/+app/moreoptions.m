function list = moreoptions()
%MOREOPTIONS The entries of the menu More: an option's name, an example value and an explanation.

list = {
    'patience', '200', 'Stop after this many evaluations without a gain.'
    'seed', '1', 'Another integer gives DIRECT_auto other random numbers, for a second opinion.'
    'maxpending', '8', ['The most points under evaluation at once. For DIRECT_auto with ' ...
        'Parallel, give twice the workers.']
    'journal', '''run.jsonl''', 'A file that records each evaluation. A rerun resumes from it.'
    'prior', '''old.jsonl''', 'The journal of an earlier run, whose results cost no evaluations.'
    'logscale', '[1]', 'The variables to search on a log scale. Their bounds must not include 0.'
    'integers', '[1]', 'The variables that take integer values.'
    'values', '{[1 2.2 4.7]}', ['The numbers that x1, x2, ... may take: a list for each, or [] ' ...
        'for no list.']
    'categories', '[1]', 'The variables whose integer or listed values have no order.'
    'polish', 'true', 'End with a local search from the best point.'};
end
