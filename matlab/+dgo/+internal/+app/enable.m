function enable(state)
%ENABLE Enable the controls that apply now: during a run, only Stop.

ui = state.ui;
list = dgo.internal.app.fields();
idle = ~state.running;
turn(ui, [list(:, 1)', {'objectivefile', 'constraintfile', 'run', 'view'}], idle);
turn(ui, {'n'}, idle && get(ui.n, 'UserData'));
turn(ui, {'workspace', 'csv', 'clear'}, idle && ~isempty(state.runs));
turn(ui, {'code', 'xmin'}, idle && state.selected > 0);
turn(ui, {'stop'}, state.running);
set(ui.stop, 'String', 'Stop');
end

function turn(ui, tags, on)
words = {'off', 'on'};
for tag = tags
    set(ui.(tag{1}), 'Enable', words{1 + on});
end
end
