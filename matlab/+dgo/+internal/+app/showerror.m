function showerror(state, failure)
%SHOWERROR Show an error below the field that caused it, or else below the results.
%   For [], remove the message.

colours = dgo.internal.app.theme();
if ~isempty(state.noted)
    set(state.ui.(state.noted), 'BackgroundColor', colours.paper);
end
[state.noted, state.texts.fault] = deal('');
if isempty(failure)
    return
end
failure = struct('message', dgo.internal.validtext(failure.message), ...
    'identifier', failure.identifier, 'stack', failure.stack);
% The message appears next to its field, so replace the names that only a script would use.
text = regexprep(failure.message, {'OPTS\.', 'P\.f\>', 'P\.constraint\>', 'D\((\d+), :\)'}, ...
    {'', 'The objective', 'The constraint function', 'The range of x($1)'});
text = regexprep(text, {' dgo\.last\(\) returns.*', '\.?\s*\nThis was'}, {'', '. This was'});
state.noted = field_at_fault(state, failure);
if isempty(state.noted)
    state.texts.message = ['Error: ' text];
else
    state.texts.fault = text;
    set(state.ui.fault, 'ForegroundColor', colours.fault);
    set(state.ui.(state.noted), 'BackgroundColor', colours.tint);
end
end

function tag = field_at_fault(state, failure)
list = dgo.internal.app.fields();
own = strcmp(dgo.internal.app.chosen(state.ui.class), 'own');
option = regexp(failure.message, 'OPTS\.(\w+)', 'tokens', 'once');
id = failure.identifier;
if strncmp(id, 'dgo:field:', 10)
    tag = id(11:end);
elseif strcmp(id, 'dgo:bounds')
    tag = 'upper';
elseif strcmp(id, 'dgo:dimension')
    tag = 'n';
elseif any(strcmp(id, {'dgo:option', 'dgo:memory', 'dgo:journal'}))
    tag = 'more';
    if ~isempty(option) && any(strcmp(option{1}, list(~strcmp(list(:, 2), 'checkbox'), 1)))
        tag = option{1};
    end
elseif strcmp(id, 'dgo:parallel')
    tag = 'parallel';
elseif strcmp(id, 'dgo:constraint')
    tag = 'algorithm';
    if own && strncmp(failure.message, 'P.constraint', 12)
        tag = 'constraint';
    end
elseif own && (strcmp(id, 'dgo:objective') || ~isempty(strfind(failure.message, 'This was ')))
    tag = 'objective';
    if any(endsWith({failure.stack.name}, 'callconstraints'))
        tag = 'constraint';
    end
else
    tag = '';
end
end
