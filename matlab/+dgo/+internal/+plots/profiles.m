function ax = profiles(ax, result, kind)
%PROFILES Draw the 'performance' or 'data' profiles of a benchmark.

if ~isstruct(result) || ~isscalar(result) || ~isfield(result, 'profiles')
    error('dgo:plot', 'R has no profiles: give the result of dgo.benchmark.');
end
labels = struct('performance', 'Evaluations over the fewest of any algorithm', ...
    'data', 'Evaluations per variable');
found = result.profiles.(kind);
ax = dgo.internal.plots.prepareaxes(ax, labels.(kind), 'Problems solved (%)');
dgo.internal.plots.logaxis(ax, 'X', vertcat(found.cost));
ends = get(ax, 'XLim');
curves = [];
for k = 1:numel(found)
    share = 100 * [0; found(k).share];
    curves = [curves, dgo.internal.plots.curve(ax, k)]; %#ok<AGROW>
    dgo.internal.plots.steps(curves(k), [ends(1); found(k).cost; ends(2)], [share; share(end)]);
end
set(ax, 'YLim', [0 102], 'YTick', 0:20:100, 'XGrid', 'on', 'YGrid', 'on');
title(ax, [upper(kind(1)) kind(2:end) ' profile']);
dgo.internal.plots.addlegend(ax, curves, {found.algorithm}, 'beside');
end
