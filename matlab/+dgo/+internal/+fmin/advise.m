function code = advise(assignments, call)
%ADVISE Rewrite the assignments with which a search of dgo.solve goes on, for fmindirect.
%   CALL describes the caller's inputs: see dgo.internal.fmin.wording.

bounds = {'lb', 'ub'};
statements = {};
for match = regexp(assignments, '(?:[^'';]|''[^'']*'')+;', 'match')
    statement = strtrim(match{1});
    value = statement(find(statement == '=', 1) + 2:end);
    place = sscanf(statement, 'D(%d, %d)');
    if ~isempty(place)
        bound = [call.owner bounds{place(2)}];
        if call.scalar(place(2))
            statements{end + 1} = sprintf('%s = repmat(%s, %s);', bound, bound, ...
                mat2str(call.shape)); %#ok<AGROW>
            call.scalar(place(2)) = false;
        end
        statement = sprintf('%s(%d) = %s', bound, place(1), value);
    elseif startsWith(statement, 'OPTS.journal')
        statement = [field(call, 'journal') ' = ' value];
    elseif startsWith(statement, 'OPTS.x0')
        statement = [field(call, 'x0') ' = x(:);'];
    elseif ~any(value == '''')
        statement = [call.owner 'options.InitialPoints = trials;'];
    else
        file = value(find(value == '''', 1):find(value == '''', 1, 'last'));
        if isfield(call.names, 'prior')
            file = ['{' field(call, 'prior') ', ' file '}']; %#ok<AGROW>
        end
        statement = [field(call, 'prior') ' = ' file ';'];
    end
    statements{end + 1} = statement; %#ok<AGROW>
end
code = strjoin(statements, ' ');
end

function name = field(call, name)
name = [call.owner 'options.' dgo.internal.option(call.names, name, name)];
end
