function n = dimension(state)
%DIMENSION The number of variables in the form.

most = 1000;
n = dgo.internal.app.numbers(dgo.internal.app.typed(state, 'n'), 'n');
if ~isscalar(n) || n < 1 || n > most || n ~= round(n)
    dgo.internal.app.refuse('n', 'Type one integer, from 1 to %d.', most);
end
end
