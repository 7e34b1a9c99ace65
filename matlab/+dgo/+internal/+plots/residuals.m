function ax = residuals(ax, info, t)
%RESIDUALS Draw the residuals of a fit against T, between lines at twice their root mean square.

if ~isstruct(info) || ~isscalar(info) || ~isfield(info, 'residuals')
    error('dgo:plot', ['INFO has no residuals: give the fourth output of a run with ' ...
        'P.residuals, or the fifth of lsqdirect.']);
end
r = info.residuals(:);
label = 'predictor';
if isempty(t)
    [t, label] = deal(1:numel(r), 'index');
elseif ~isnumeric(t) || ~isreal(t) || numel(t) ~= numel(r)
    error('dgo:plot', 'T is %s: give a real number for each of the %d residuals.', ...
        dgo.internal.inwords(t), numel(r));
end
t = double(t(:));
ax = dgo.internal.plots.prepareaxes(ax, label, 'residual');
span = [min(t), max(t)];
band = 2 * sqrt(mean(r.^2));
line(ax, span, [0 0], 'Color', [0.5 0.5 0.5]);
line(ax, [span, NaN, span], band * [1 1 NaN -1 -1], 'Color', [0.5 0.5 0.5], 'LineStyle', ':');
line(ax, t, r, 'Color', dgo.internal.plots.colour(1), 'LineStyle', 'none', 'Marker', 'o', ...
    'MarkerSize', 4, 'Tag', 'residuals');
end
