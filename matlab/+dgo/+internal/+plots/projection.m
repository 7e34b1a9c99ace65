function ax = projection(ax, info, variables)
%PROJECTION Draw the samples of a run over two variables, or their values over one.

samples = dgo.internal.samplesof(info);
n = size(samples.bounds, 1);
if isempty(variables)
    variables = 1:min(n, 2);
elseif ~isnumeric(variables) || numel(variables) > 2 || ~all(ismember(variables, 1:n))
    error('dgo:plot', 'Give one or two indices of variables, from 1 to %d.', n);
end
labels = {sprintf('x_{%d}', variables(1)), sprintf('x_{%d}', variables(end))};
if isscalar(variables)
    labels{2} = 'f(x)';
end
ax = dgo.internal.plots.prepareaxes(ax, labels{:});
dgo.internal.plots.marksamples(ax, samples, variables);
end
