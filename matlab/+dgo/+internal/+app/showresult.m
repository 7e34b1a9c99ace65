function showresult(state)
%SHOWRESULT Show the best point of the selected run, and why the run ended.

if state.selected == 0
    set(state.ui.xmin, 'String', '');
    state.texts.message = '';
    return
end
run = state.runs(state.selected);
set(state.ui.xmin, 'String', strtrim(sprintf('%.8g  ', run.x_min)));
% The table already shows the counts: keep only the reason for stopping and any advice.
message = regexprep(run.info.message, ' The search took [^.]*\.', '');
if strcmp(run.info.stop, 'outputfcn')
    message = strrep(message, 'The output function asked to stop.', 'You pressed Stop.');
end
if ~isfield(run.info, 'samples')
    message = [message ' Its samples were not kept: see samples in help dgo.solve.'];
end
state.texts.message = sprintf('Run %d, %s: %s', state.selected, run.problem.name, message);
end
