function [described, user] = describe(P)
%DESCRIBE Split P into a description for Java, and the user's handles, which stay in the host.
%   DESCRIBED has the fields that Java reads, and the other fields emptied. A function is
%   replaced by its text and, if it runs in Java, its recipe (see dgo.internal.javahandle).
%   Java validates all of it.

user = struct('f', [], 'constraint', [], 'model', []);
if isa(P, 'function_handle') || ischar(P) || isa(P, 'string')
    P = struct('f', P);
end
described = P;
if ~isstruct(P) || ~isscalar(P)
    return
end
names = fieldnames(P);
for k = 1:numel(names)
    name = names{k};
    switch name
        case {'f', 'constraint', 'model'}
            [described.(name), user.(name)] = describe_function(P.(name), name);
        case {'A', 'b', 'Aeq', 'beq', 'bounds', 'globalmin', 'penalty'}
        otherwise
            described.(name) = [];
    end
end
end

function [described, handle] = describe_function(value, field)
described = dgo.internal.tohandle(value);
handle = [];
if isa(described, 'function_handle')
    handle = described;
    recipe = dgo.internal.recipe(handle, find(strcmp(field, {'f', 'constraint', 'model'})));
    described = struct('dgo_recipe', recipe, 'dgo_text', own_text(handle));
end
end

function text = own_text(handle)
% A journal identifies the objective by this text, so look through jDGO's own adapters. Each of them
% captures the user's function as dgo_adapted.
text = func2str(handle);
if ~isempty(strfind(text, 'dgo_adapted'))
    facts = functions(handle);
    text = func2str(facts.workspace{1}.dgo_adapted);
end
end
