function [described, user] = describe(P, OPTS)
%DESCRIBE Split P into a description for Java, and the user's handles, which stay in the host.
%   DESCRIBED has the fields that Java reads, and the other fields emptied. A function is
%   replaced by its text and, if it runs in Java, its recipe (see dgo.internal.javahandle).
%   If OPTS names a journal, a function of the host also gets a fingerprint. Java validates
%   all of it.

user = struct('f', [], 'constraint', [], 'model', [], 'wording', []);
journaled = nargin > 1 && ~isempty(dgo.internal.option(OPTS, 'journal', []));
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
            [described.(name), handle] = describe_function(P.(name), name, journaled);
            if ~isempty(handle)
                user.(name) = handle;
            end
        case {'residuals', 'dgo_objectives'}
            % An objective that returns a vector is called as P.f is. Beside P.f, data under
            % this name are the user's own, and are ignored as other fields are.
            [described.(name), handle] = describe_function(P.(name), 'residuals', journaled);
            if ~isempty(handle)
                user.f = handle;
            elseif ~isa(P.(name), 'function_handle') && isfield(P, 'f') && ~isempty(P.f)
                described.(name) = [];
            end
        case {'A', 'b', 'Aeq', 'beq', 'bounds', 'globalmin', 'penalty'}
        case 'dgo_wording'
            % From fmindirect: see dgo.internal.fmin.reword.
            [described.(name), user.wording] = deal([], P.(name));
        otherwise
            described.(name) = [];
    end
end
end

function [described, handle] = describe_function(value, field, journaled)
described = dgo.internal.tohandle(value);
handle = [];
if isa(described, 'function_handle')
    handle = described;
    recipe = dgo.internal.recipe(handle, find(strcmp(field, {'f', 'constraint', 'model', ...
        'residuals'})));
    [own, data] = unwrap(handle);
    described = struct('dgo_recipe', recipe, 'dgo_text', func2str(own));
    if journaled && isempty(recipe)
        described.dgo_fingerprint = dgo.internal.fingerprint(own, data);
    end
end
end

function [handle, data] = unwrap(handle)
% A journal must identify the user's function, not one of jDGO's adapters. Each adapter captures
% that function as dgo_adapted, and any other input of the user's as dgo_data.
data = [];
if ~isempty(strfind(func2str(handle), 'dgo_adapted'))
    facts = functions(handle);
    handle = facts.workspace{1}.dgo_adapted;
    data = dgo.internal.option(facts.workspace{1}, 'dgo_data', []);
end
end
