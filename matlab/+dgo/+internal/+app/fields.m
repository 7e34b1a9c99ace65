function list = fields()
%FIELDS The controls of the form: tag, style, label and tooltip.
%   A control whose tag is the name of an option sets that option.

list = {
    'class', 'popupmenu', 'Class', 'A class of the library, or your own functions'
    'problem', 'popupmenu', 'Problem', 'A problem of the library'
    'objective', 'edit', 'Objective', 'A function''s name or file, or @(x) ...'
    'constraint', 'edit', 'Constraints', 'Optional: g or [g, h], for g <= 0 and h = 0'
    'n', 'edit', 'Variables', 'The number of variables'
    'lower', 'edit', 'Lower bounds', 'One number for all variables, or one for each'
    'upper', 'edit', 'Upper bounds', 'One number for all variables, or one for each'
    'algorithm', 'popupmenu', 'Algorithm', 'Those that suit the problem'
    'storage', 'popupmenu', 'Storage', 'storage: static allocates all memory at the start'
    'parallel', 'popupmenu', 'Parallel', 'parallel: workers that evaluate points at once'
    'maxevals', 'edit', 'Evaluations', 'maxevals: the maximum number of evaluations'
    'maxits', 'edit', 'Iterations', 'maxits: the maximum number of iterations'
    'maxtime', 'edit', 'Seconds', 'maxtime: the time limit in seconds'
    'maxdeep', 'edit', 'Depth', 'maxdeep: stop once any side has been divided maxdeep - 1 times'
    'ep', 'edit', 'Least gain', 'ep: the relative improvement that a region must promise'
    'ept', 'edit', 'Tolerance', 'ept: the largest violation that counts as feasible'
    'globalmin', 'edit', '', 'globalmin: the known minimum'
    'tol', 'edit', 'Within %', 'tol: the percent error that counts as reaching it'
    'testflag', 'checkbox', '', 'testflag: stop at the known minimum'
    'moremenu', 'popupmenu', '', 'Add an option with an example value, and explain it'
    'more', 'edit', '', 'Any other options, as in: maxpending = 8, integers = [1 2]'};
end
