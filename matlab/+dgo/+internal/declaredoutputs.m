function count = declaredoutputs(handle)
%DECLAREDOUTPUTS The number of outputs that a function declares; negative if unknown.

try
    count = nargout(handle);
catch
    % Octave does not know it for built-in and compiled functions.
    count = -1;
end
if count < 0
    called = regexp(dgo.internal.handletext(handle), '^@\([^)]*\) ?(\w+) ?\(', 'tokens', 'once');
    if any(strcmp(called, 'max') | strcmp(called, 'min') | strcmp(called, 'sort'))
        % Their second output is an index, and must not be taken for equalities.
        count = 1;
    elseif any(strcmp(called, 'disp') | strcmp(called, 'printf'))
        % In Octave, disp prints only if no output is asked for, and printf has none.
        count = 0;
    end
end
end
