function fillalgorithm(state)
%FILLALGORITHM List the algorithms that suit the problem; show the selected one's defaults.

ui = state.ui;
group = dgo.internal.app.chosen(ui.class);
if strcmp(group, 'own') && isempty(dgo.internal.app.typed(state, 'constraint'))
    classes = {'box', 'hidden'};
elseif strcmp(group, 'box')
    classes = {'box'};
elseif any(strcmp(group, {'own', 'linear'}))
    classes = {'general', 'hidden', 'linear'};
else
    classes = {'general', 'hidden'};
end
defaults = {'DIRECT_auto', 'DIRECT_GL', 'DIRECT_GLce'};
names = {state.algorithms.name};
names = names(ismember({state.algorithms.class}, classes) | strcmp(names, defaults{1}));
before = get(ui.algorithm, 'UserData');
if isempty(before)
    dgo.internal.app.fillmenu(ui.algorithm, names, names, defaults);
elseif ~isequal(before, names)
    dgo.internal.app.fillmenu(ui.algorithm, names, names, ...
        [{dgo.internal.app.chosen(ui.algorithm)}, defaults]);
end

name = dgo.internal.app.chosen(ui.algorithm);
algorithm = state.algorithms(strcmp({state.algorithms.name}, name));
state.texts.idea = algorithm.idea;
set(ui.algorithm, 'TooltipString', algorithm.paper);
options = dgo.internal.request('settings', name, [], []);
for tag = dgo.internal.app.optionfields()
    [text, preset] = dgo.internal.app.typed(state, tag{1});
    if preset || isempty(text)
        dgo.internal.app.preset(state, tag{1}, options.(tag{1}));
    end
end
end
