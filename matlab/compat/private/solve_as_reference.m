function varargout = solve_as_reference(old, P, varargin)
%SOLVE_AS_REFERENCE Run a call that was written for a function of the reference toolbox.
%   OLD describes that function: algorithm, class, manner (static, dynamic or parallel),
%   and its defaults in the paper's release (at_paper) and in later releases (later).

reach_toolbox();
if nargin < 2
    error('dgo:arguments', 'P is missing: give a struct with the objective P.f, and the bounds D.');
end
[D, given] = dgo.internal.splitarguments(varargin);
% Only the paper's release takes D as the second input, so the order shows which defaults apply.
defaults = old.later;
if ~isempty(D) && ~isstruct(varargin{1}) && ~isempty(varargin{1})
    defaults = old.at_paper;
end
OPTS = old_options(given, with_common(defaults, old.manner));
OPTS = rmfield(OPTS, 'globalxmin');
if ~isstruct(P)
    P = struct('f', {P});
end
if ~isempty(D)
    OPTS.dimension = [];
elseif ~isfield(P, 'bounds')
    [P, OPTS] = own_description(P, OPTS);
end
if strcmp(old.class, 'box')
    P = without_constraints(P, D, OPTS, old.algorithm);
end
if isempty(dgo.internal.option(given, 'parallel', [])) && OPTS.parallel
    OPTS.parallel = can_use_workers(P);
end
try
    [varargout{1:nargout}] = dgo.solve(old.algorithm, P, D, OPTS);
catch failure
    % Static storage refuses a budget that it cannot hold, before the first evaluation.
    refused = strcmp(failure.identifier, 'dgo:memory') ...
        && startsWith(failure.message, 'OPTS.storage');
    if ~refused || ~isempty(dgo.internal.option(given, 'storage', []))
        rethrow(failure);
    end
    OPTS.storage = 'dynamic';
    [varargout{1:nargout}] = dgo.solve(old.algorithm, P, D, OPTS);
end
end

function defaults = with_common(defaults, manner)
defaults.maxits = dgo.internal.option(defaults, 'maxits', 1000);
defaults.finishiteration = true;
defaults.showits = 1;
defaults.globalxmin = [];
defaults.dimension = [];
defaults.parallel = strcmp(manner, 'parallel');
if strcmp(manner, 'static')
    defaults.storage = 'static';
end
end

function [P, OPTS] = own_description(P, OPTS)
% The problem's own minimum and dimension override any that an earlier run left in OPTS.
asked = OPTS;
asked.dimension = dgo.internal.option(OPTS, 'dimension', 1);
P = dgo.internal.selfdescribed(P, asked);
if isfield(P, 'bounds')
    OPTS.dimension = [];
end
if isfield(P, 'globalmin') || ~isfield(P, 'bounds')
    OPTS.globalmin = [];
end
end

function P = without_constraints(P, D, OPTS, algorithm)
if ~isscalar(P) || ~isfield(P, 'f')
    return
end
ignored = isfield(P, 'constraint') && ~isempty(P.constraint);
known = constrained_library_problem(P.f, D, OPTS);
if ~isempty(known)
    ignored = true;
    P.f = known.f;
    P.bounds = known.bounds;
    if isempty(D)
        P.globalmin = known.globalmin;
    end
end
if ignored
    warning('dgo:constraint', ['%s takes bounds only, so the constraints are ignored. ' ...
        'dDirect_GLce would honour them.'], algorithm);
    P.constraint = [];
end
end

function known = constrained_library_problem(f, D, OPTS)
% The library problem that P.f names, if it has constraints.
known = [];
name = dgo.internal.tohandle(f);
if ischar(name)
    listed = dgo.problems();
    if any(strcmpi(name, {listed(~strcmp({listed.class}, 'box')).name}))
        n = OPTS.dimension;
        if ~isempty(D)
            n = numel(D) / 2;
        end
        known = dgo.problem(name, n);
    end
end
if ~isempty(known) && isempty(known.constraint)
    known = [];
end
end

function yes = can_use_workers(P)
reason = '';
if dgo.internal.isoctave()
    [~, user] = dgo.internal.describe(P);
    reason = dgo.internal.workers.transfererror(user);
end
yes = isempty(reason);
if ~yes
    warning('dgo:parallel', 'This search runs serially, because a function of P %s.', reason);
end
end
