function preset(state, tag, values)
%PRESET Show rounded numbers in a field; only one number if all are equal.

if numel(unique(values)) == 1
    values = values(1);
end
text = strjoin(arrayfun(@(v) sprintf('%.6g', v), values(:)', 'UniformOutput', false), ' ');
state.preset.(tag) = text;
set(state.ui.(tag), 'String', text);
end
