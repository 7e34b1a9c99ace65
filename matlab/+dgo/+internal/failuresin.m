function failures = failuresin(out)
%FAILURESIN What was thrown at each point, from the outputs of CELLFUN with the user's handler.

failures = cell(size(out));
for k = find(cellfun('isclass', out, 'struct'))
    if isfield(out{k}, 'dgo_failure')
        failures{k} = out{k}.dgo_failure;
    end
end
end
