function export(state, target)
%EXPORT Export all runs to a new variable in the 'workspace', or to a 'csv' file.

if strcmp(target, 'workspace')
    taken = evalin('base', 'who'); % Safe: the text is fixed
    name = matlab.lang.makeUniqueStrings('runs', taken);
    assignin('base', name, arrayfun(@exported, state.runs));
    state.texts.message = sprintf('The runs are in the variable "%s".', name);
    return
end
[name, folder] = uiputfile('*.csv', 'Save the results', 'runs.csv');
if ischar(name)
    file = fullfile(folder, name);
    dgo.internal.request('csv', file, dgo.internal.hostfolders(), rows(state.runs));
    state.texts.message = sprintf('The runs are in %s.', file);
end
end

function kept = exported(run)
kept = struct('problem', run.problem.name, 'algorithm', run.algorithm, 'P', run.problem.P, ...
    'D', run.problem.D, 'OPTS', run.options, 'f_min', run.f_min, 'x_min', run.x_min, ...
    'history', run.history, 'info', run.info);
end

function table = rows(runs)
n = max(arrayfun(@(run) size(run.problem.D, 1), runs));
table = {[{'run', 'problem', 'algorithm', 'n', 'f_min', 'evaluations', 'iterations', 'seconds', ...
    'stop'}, arrayfun(@(j) sprintf('x%d', j), 1:n, 'UniformOutput', false)]};
for k = 1:numel(runs)
    run = runs(k);
    x = NaN(1, n);
    x(1:numel(run.x_min)) = run.x_min;
    table{end + 1} = [{k, run.problem.name, run.algorithm, size(run.problem.D, 1), run.f_min, ...
        run.info.evaluations, run.info.iterations, run.seconds, run.info.stop}, ...
        num2cell(x)]; %#ok<AGROW>
end
end
