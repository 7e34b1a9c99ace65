function handle = plot(varargin)
%PLOT Draw a run, a problem or a benchmark.
%   dgo.plot('convergence', RUNS) draws the best value against the evaluations.
%   RUNS is the HISTORY of a run, or its INFO with samples (which shows every
%   single improvement), or a cell of several.
%   dgo.plot('convergence', RUNS, NAMES, GLOBALMIN) adds a legend, and draws
%   the distance from a known minimum on a log scale. Either may be [].
%
%   dgo.plot('partition', INFO) draws the boxes or simplices of a run in two
%   variables, with its samples. INFO is the fourth output of a run with
%   OPTS.samples = true.
%   dgo.plot('samples', INFO, [I J]) projects the samples on two variables
%   ([1 2]). With one index, it draws their values against that variable.
%
%   dgo.plot('residuals', INFO, T) draws the residuals of a fit against T, or
%   against their index without it. INFO may be the OUTPUT of lsqdirect.
%
%   dgo.plot('contour', P, D) and dgo.plot('surface', P, D) draw a problem in
%   two variables, with its feasible region. A library problem needs no D.
%   Only these two plots call your functions, at 2,500 points.
%
%   dgo.plot('front', F, OUTPUT) draws a result of paretodirect, and marks its
%   knee. OUTPUT may be left out. It also takes an INFO that has a front.
%
%   dgo.plot('performance', R) and dgo.plot('data', R) draw the profiles of a
%   result of dgo.benchmark.
%
%   dgo.plot(AX, ...) draws into the axes AX, and AX = dgo.plot(...) returns
%   the axes. After hold on, a partition or samples go on top of a contour.
%
%   Example:
%     OPTS = struct('maxevals', 300, 'samples', true);
%     [~, ~, ~, info] = DIRECT('Branin', [], OPTS);
%     dgo.plot('contour', 'Branin'); hold on
%     dgo.plot('partition', info)
%
%   See also dgo.app, dgo.solve, dgo.benchmark, dgo.minima.

ax = [];
if nargin > 1 && isscalar(varargin{1}) && ~ischar(varargin{1}) && ~iscell(varargin{1}) ...
        && ~isstruct(varargin{1}) && isgraphics(varargin{1}, 'axes')
    ax = varargin{1};
    varargin(1) = [];
end
% Each kind, what draws it, and its inputs.
kinds = {
    'convergence', @(varargin) dgo.internal.plots.convergence(varargin{:}, 'beside'), ...
        {'RUNS', 'NAMES', 'GLOBALMIN'}
    'partition', @dgo.internal.plots.partition, {'INFO'}
    'samples', @dgo.internal.plots.projection, {'INFO', '[I J]'}
    'residuals', @dgo.internal.plots.residuals, {'INFO', 'T'}
    'contour', @(ax, P, D) landscape(@dgo.internal.plots.contourplot, ax, P, D), {'P', 'D'}
    'surface', @(ax, P, D) landscape(@dgo.internal.plots.surfaceplot, ax, P, D), {'P', 'D'}
    'front', @dgo.internal.plots.front, {'F', 'OUTPUT'}
    'performance', @(ax, R) dgo.internal.plots.profiles(ax, R, 'performance'), {'R'}
    'data', @(ax, R) dgo.internal.plots.profiles(ax, R, 'data'), {'R'}};
row = [];
if ~isempty(varargin) && (ischar(varargin{1}) || isa(varargin{1}, 'string'))
    row = find(strcmpi(char(varargin{1}), kinds(:, 1)));
end
if isempty(row)
    error('dgo:plot', 'Name the kind of plot first: ''%s''.', strjoin(kinds(:, 1)', ''', '''));
end
[kind, draw, names] = kinds{row, :};
inputs = varargin(2:end);
if isempty(inputs) || numel(inputs) > numel(names)
    error('dgo:plot', 'Call it as dgo.plot(''%s'', %s).', kind, strjoin(names, ', '));
end
inputs(end + 1:numel(names)) = {[]};
ax = draw(ax, inputs{:});
if dgo.internal.isoctave()
    dgo.internal.plots.fit(ax, getappdata(ax, 'dgo_frame'));
end
if nargout > 0
    handle = ax;
end
end

function ax = landscape(draw, ax, P, D)
% The functions may be expensive, so check for a display before calling them.
domain = dgo.internal.plots.domain(P, D);
if size(domain.bounds, 1) ~= 2 || any(domain.bounds(:, 1) == domain.bounds(:, 2))
    error('dgo:plot', ['A contour or a surface needs two variables that are not fixed. ' ...
        'For more, use dgo.plot(''samples'', INFO).']);
end
dgo.internal.plots.needgraphics();
ax = draw(ax, dgo.internal.plots.evaluategrid(domain));
end
