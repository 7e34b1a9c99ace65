function handle = javahandle(dgo_recipe, dgo_part)
%JAVAHANDLE A handle to a function that runs in Java: part 1 is f, 2 is [g, h], 4 the residuals.
%   The recipe is a text from which Java rebuilds the function: a library problem, a command
%   or compiled code. The handle captures no Java object, so it can be saved, and
%   dgo.internal.recipe can read the recipe back. An empty recipe gives [].

handle = [];
if ~isempty(dgo_recipe)
    handle = @(x) dgo.internal.javacall(dgo_recipe, dgo_part, x);
end
end
