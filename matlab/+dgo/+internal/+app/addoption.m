function addoption(state)
%ADDOPTION Add the option chosen in the menu More to its field, with an example value; explain it.

row = get(state.ui.moremenu, 'Value') - 1;
set(state.ui.moremenu, 'Value', 1);
if row == 0
    return
end
list = dgo.internal.app.moreoptions();
[name, example, meaning] = list{row, :};
text = dgo.internal.app.typed(state, 'more');
if ~isfield(dgo.internal.app.assignments(text), name)
    % The new option goes first, where it shows even if the field is full.
    entries = {[name ' = ' example], text};
    set(state.ui.more, 'String', strjoin(entries(1:1 + ~isempty(text)), ', '));
end
[state.noted, state.texts.fault] = deal('more', [name ': ' meaning]);
colours = dgo.internal.app.theme();
set(state.ui.fault, 'ForegroundColor', colours.soft);
end
