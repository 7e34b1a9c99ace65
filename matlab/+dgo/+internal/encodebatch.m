function told = encodebatch(search, user, request, X, out, failures)
%ENCODEBATCH The outputs at the first columns of X as a search takes them, with their failures.
%   An error that is not to be skipped is raised here, once the search has
%   the values that came before it.

[told, failures, fatal] = dgo.internal.encodereply(user, request, out, failures);
for k = find(~cellfun('isempty', failures(1:told(1))))
    search.fail(k, dgo.internal.pack(failures{k}.message));
end
if ~isempty(fatal)
    search.step(told);
    dgo.internal.raise(fatal, X(:, told(1) + 1));
end
end
