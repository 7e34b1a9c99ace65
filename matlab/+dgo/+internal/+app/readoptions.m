function [OPTS, globalmin] = readoptions(state, problem)
%READOPTIONS Read and check the options that differ from the defaults, and the known minimum.
%   Without PROBLEM, only check them.

ui = state.ui;
OPTS = struct();
for tag = dgo.internal.app.optionfields()
    [text, preset] = dgo.internal.app.typed(state, tag{1});
    if ~preset && ~isempty(text)
        OPTS.(tag{1}) = dgo.internal.app.numbers(text, tag{1});
    end
end
for tag = {'storage', 'parallel'}
    if ~isempty(dgo.internal.app.chosen(ui.(tag{1})))
        OPTS.(tag{1}) = dgo.internal.app.chosen(ui.(tag{1}));
    end
end
[text, preset] = dgo.internal.app.typed(state, 'globalmin');
globalmin = dgo.internal.app.numbers(text, 'globalmin');
if preset && nargin > 1
    globalmin = problem.globalmin;
end
if numel(globalmin) > 1 || any(isinf(globalmin))
    dgo.internal.app.refuse('globalmin', 'Type one finite number, or nothing.');
elseif get(ui.testflag, 'Value') && isempty(globalmin)
    dgo.internal.app.refuse('globalmin', 'Type the known minimum, or untick "Stop at".');
elseif get(ui.testflag, 'Value')
    OPTS.testflag = true;
    OPTS.globalmin = globalmin;
end
more = dgo.internal.app.assignments(dgo.internal.app.typed(state, 'more'));
list = dgo.internal.app.fields();
for name = reshape(fieldnames(more), 1, [])
    if any(strcmp(name{1}, [list(:, 1); {'dimension'}]))
        dgo.internal.app.refuse('more', '%s has a field of its own: set it there.', name{1});
    elseif strcmp(name{1}, 'outputfcn')
        dgo.internal.app.refuse('more', 'outputfcn is for scripts: see "Show code".');
    end
    OPTS.(name{1}) = more.(name{1});
end
dgo.internal.request('settings', dgo.internal.app.chosen(ui.algorithm), OPTS, ...
    dgo.internal.hostfolders());
end
