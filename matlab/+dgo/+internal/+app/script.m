function lines = script(run)
%SCRIPT The lines of a script that repeats a run of the window.

OPTS = run.options;
ending = {};
if strcmp(run.info.stop, 'outputfcn')
    ending = {'% Stop was pressed in this iteration.', ...
        sprintf('OPTS.outputfcn = @(state) state.iteration >= %d;', run.info.iterations)};
elseif any(strcmp(run.info.stop, {'maxtime', 'memory', 'unfinished'}))
    % The run ended before polish and repeats, so the script must not reserve evaluations for them.
    OPTS = rmfield(OPTS, intersect(fieldnames(OPTS), ...
        {'maxevals', 'maxtime', 'finishiteration', 'polish', 'repeats'}));
    ending = {'% The run ended here, for a reason that need not recur.', ...
        sprintf('OPTS.maxevals = %d;', run.info.evaluations)};
end
settings = cellfun(@(name) ['OPTS.' name ' = ' dgo.internal.literal(OPTS.(name)) ';'], ...
    reshape(fieldnames(OPTS), 1, []), 'UniformOutput', false);
lines = [run.problem.code, {'', 'OPTS = struct();'}, settings, ending, ...
    {'', ['[f_min, x_min, history, info] = ' run.algorithm '(P, D, OPTS);'], ...
    'disp(f_min);', 'disp(x_min);'}];
end
