function text = recipe(handle, part)
%RECIPE The recipe in a handle from dgo.internal.javahandle; '' for any other handle.
%   A library problem's handle counts only for its own PART. Java checks whether a command
%   or a compiled function suits the part.

text = '';
if startsWith(strrep(func2str(handle), ' ', ''), '@(x)dgo.internal.javacall(dgo_recipe')
    facts = functions(handle);
    captured = facts.workspace{1};
    if captured.dgo_part == part || ~strncmp(captured.dgo_recipe, 'library ', 8)
        text = captured.dgo_recipe;
    end
end
end
