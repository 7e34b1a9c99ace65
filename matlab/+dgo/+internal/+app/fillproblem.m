function fillproblem(state, changed)
%FILLPROBLEM Update the fields that depend on the field with the tag CHANGED.

ui = state.ui;
group = dgo.internal.app.chosen(ui.class);
if strcmp(group, 'own')
    if strcmp(changed, 'class')
        state.texts.description = ['Type @(x) ..., or a function''s name. Constraints return ' ...
            'g or [g, h], for g <= 0 and h = 0.'];
        set_dimension(state, 2, true);
        set_range(state, [-5 5], []);
    end
    return
end
if strcmp(changed, 'class')
    names = {state.problems(strcmp({state.problems.class}, group)).name};
    dgo.internal.app.fillmenu(ui.problem, names, names, {'Branin', 'G24', 'Horst1'});
end
name = dgo.internal.app.chosen(ui.problem);
if any(strcmp(changed, {'class', 'problem'}))
    P = dgo.problem(name);
    state.texts.description = P.description;
    set_dimension(state, P.n, P.scalable);
    set_range(state, P.bounds, P.globalmin);
elseif strcmp(changed, 'n')
    n = dgo.internal.app.dimension(state);
    if ~strcmp(state.preset.n, sprintf('%d', n))
        P = dgo.problem(name, n);
        set_dimension(state, n, true);
        set_range(state, P.bounds, P.globalmin);
    end
else
    review_minimum(state);
end
end

function set_dimension(state, n, free)
notes = {'fixed for this problem', 'you may change it'};
dgo.internal.app.preset(state, 'n', n);
set(state.ui.n, 'UserData', free);
set(state.ui.dimensions, 'String', notes{1 + free});
end

function set_range(state, D, globalmin)
dgo.internal.app.preset(state, 'lower', D(:, 1));
dgo.internal.app.preset(state, 'upper', D(:, 2));
set_minimum(state, globalmin);
end

function set_minimum(state, globalmin)
dgo.internal.app.preset(state, 'globalmin', globalmin);
set(state.ui.testflag, 'Value', double(~isempty(globalmin)));
end

function review_minimum(state)
% The library's minimum stays valid only for narrower bounds that contain its minimizer.
[text, preset] = dgo.internal.app.typed(state, 'globalmin');
problem = dgo.internal.app.readproblem(state);
if preset && isempty(text) ~= isempty(problem.globalmin)
    set_minimum(state, problem.globalmin);
end
end
