function reply = encodebatch(search, user, request, X, out, failures)
%ENCODEBATCH Encode the outputs at the first columns of X, and report skipped errors to SEARCH.
%   An error that is not to be skipped is raised here, after the search has received the
%   values of the points before it.

[reply, fatal] = dgo.internal.encodereply(user, request, out, failures);
for k = find(~cellfun('isempty', failures(1:reply(1))))
    search.fail(k, dgo.internal.pack(failures{k}.message));
end
if ~isempty(fatal)
    search.step(reply);
    dgo.internal.raise(fatal, X(:, reply(1) + 1));
end
end
