function yes = issame(problem, other)
%ISSAME Whether two problems of the form are equal, judged by the code that builds them.

yes = ~isempty(other) && isequal(problem.code, other.code);
end
