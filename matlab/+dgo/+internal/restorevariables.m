function restorevariables(saved)
%RESTOREVARIABLES Restore those variables of dgo.internal.savevariables that were cleared.

for k = gone(saved.globals, who('global'))
    dgo.internal.globalvalue(saved.globals{k}, saved.values{k});
end
present = [evalin('base', 'who'); {'ans'}]; % Safe: a fixed text
for k = gone(saved.base, present)
    if saved.linked(k)
        evalin('base', ['global ' saved.base{k}]); % Safe: the name of a variable
    else
        assignin('base', saved.base{k}, saved.base_values{k});
    end
end
end

function indices = gone(names, present)
% Not ismember, whose first call takes longer than all the rest of this.
indices = reshape(find(cellfun(@(name) ~any(strcmp(name, present)), names)), 1, []);
end
