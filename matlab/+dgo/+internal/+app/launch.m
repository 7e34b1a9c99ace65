function launch(state)
%LAUNCH Run what the form says, and add the result to the list, also after an error or Ctrl-C.

run.problem = dgo.internal.app.readproblem(state);
run.algorithm = dgo.internal.app.chosen(state.ui.algorithm);
[run.options, run.globalmin] = dgo.internal.app.readoptions(state, run.problem);
OPTS = for_plots(run);
OPTS.outputfcn = @(progress) dgo.internal.app.showprogress(state, progress);

before = latest();
[state.running, state.stopping, state.live] = deal(true, false, []);
ending = onCleanup(@() finish(state, run, before));
dgo.internal.app.show(state, run.problem, 0, run);
dgo.internal.app.enable(state);
dgo.internal.app.layout(state);
drawnow();
state.live.clock = tic();
dgo.solve(run.algorithm, run.problem.P, run.problem.D, OPTS);
end

function OPTS = for_plots(run)
most_numbers = 5e6;
OPTS = run.options;
limits = dgo.internal.request('settings', run.algorithm, OPTS, dgo.internal.hostfolders());
if ~isfield(OPTS, 'samples')
    OPTS.samples = limits.maxevals * (size(run.problem.D, 1) + 2) <= most_numbers;
end
if ~isfield(OPTS, 'showits')
    OPTS.showits = 0;
end
end

function finish(state, run, before)
state.running = false;
outputs = latest();
% A search that was refused leaves dgo.last unchanged, including its seconds.
if ~isequaln(outputs, before) && outputs{4}.evaluations > 0
    [run.f_min, run.x_min, run.history, run.info] = outputs{:};
    run.seconds = max(run.history(end, 4) - state.live.drawing, 0);
    state.runs = [state.runs, run];
end
if ~state.closing && isgraphics(state.figure)
    dgo.internal.app.showtable(state);
    dgo.internal.app.show(state, run.problem, ...
        max([0, dgo.internal.app.runsof(state, run.problem)]));
    dgo.internal.app.enable(state);
    dgo.internal.app.layout(state);
end
end

function outputs = latest()
outputs = cell(1, 4);
try
    [outputs{:}] = dgo.last();
catch failure
    if ~strcmp(failure.identifier, 'dgo:last')
        rethrow(failure);
    end
end
end
