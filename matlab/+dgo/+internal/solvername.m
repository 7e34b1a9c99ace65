function [name, composed] = solvername(handle)
%SOLVERNAME The algorithm name in a handle from dgo.compose, or the text of any other handle.

name = dgo.internal.handletext(handle);
composed = ~isempty(regexp(name, '^@\(varargin\) ?dgo\.solve ?\(dgo_name,', 'once'));
if composed
    facts = functions(handle);
    name = facts.workspace{1}.dgo_name;
end
end
