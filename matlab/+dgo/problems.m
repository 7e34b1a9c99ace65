function list = problems(varargin)
%PROBLEMS List the library's problems from the DGO toolbox paper.
%   dgo.problems prints them. LIST = dgo.problems() is a struct array with
%   name, class, n, scalable, tags, description and source.
%
%   dgo.problems(FILTER, ...) keeps those that pass every filter:
%     a class   'box', 'linear', 'nonlinear' or 'engineering'
%     a tag     such as 'multimodal', 'convex', 'symmetric' or 'scalable'
%     a number  of variables; a scalable problem matches any number
%
%   The suites 'bbob', 'nist' and 'mixed' are not listed: see dgo.problem.
%
%   Example:
%     dgo.problems('box', 'multimodal', 2)
%
%   See also dgo.problem, dgo.algorithms.

found = dgo.internal.request('problems');
found = [found{:}];
words = arrayfun(@(p) [{p.class}, p.tags], found, 'UniformOutput', false);
keep = true(size(found));
for k = 1:nargin
    if isnumeric(varargin{k}) && isscalar(varargin{k})
        keep = keep & ([found.n] == varargin{k} | [found.scalable]);
    else
        keep = keep & dgo.internal.haveword(words, varargin{k});
    end
end
found = found(keep);
if nargout > 0
    list = found;
    return
end
fprintf('%-24s %-12s %3s  %s\n', 'name', 'class', 'n', 'tags');
for k = 1:numel(found)
    p = found(k);
    fprintf('%-24s %-12s %3d  %s\n', p.name, p.class, p.n, strjoin(p.tags, ', '));
end
end
