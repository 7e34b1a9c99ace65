function P = selfdescribed(P, OPTS)
%SELFDESCRIBED Fill in the bounds and more of a problem whose objective describes itself.
%   By the convention of DIRECTGOLib, a call without x returns a struct with nx (0 if
%   scalable), xl, xu, fmin, and confun if there are constraints. A problem with bounds, a
%   library problem and an anonymous function are returned unchanged.

given = P;
if ~isstruct(P)
    given = struct('f', {P});
end
if ~isscalar(given) || ~isfield(given, 'f') || is_set(given, 'bounds')
    return
end
f = dgo.internal.tohandle(given.f);
if ~isa(f, 'function_handle') || strncmp(func2str(f), '@(', 2)
    return
end
P = given;
facts = ask(f);
n = dimension(facts, OPTS, f);
P.bounds = [side(facts.xl, n, 'xl', f), side(facts.xu, n, 'xu', f)];
% Some files know their minimum for a few dimensions only, and fail for the others.
if isfield(facts, 'fmin') && ~is_set(P, 'globalmin') && dgo.internal.hastarget(OPTS)
    P.globalmin = facts.fmin;
    if isa(facts.fmin, 'function_handle')
        P.globalmin = facts.fmin(n);
    end
end
if is_set(facts, 'confun') && ~is_set(P, 'constraint')
    P.constraint = facts.confun;
    % confun calls a subfunction of the file, and such a handle cannot be sent to Octave's workers.
    if dgo.internal.isoctave() && ~isequal(dgo.internal.option(OPTS, 'parallel', 0), 0)
        P.constraint = @(x) feval(getfield(f(), 'confun'), x);
    end
end
end

function yes = is_set(fields, name)
yes = isfield(fields, name) && ~isempty(fields.(name));
end

function facts = ask(f)
try
    facts = f();
    reason = 'it gives no struct with nx, xl and xu';
catch failure
    facts = [];
    reason = failure.message;
end
if ~isscalar(facts) || ~all(isfield(facts, {'nx', 'xl', 'xu'}))
    error('dgo:bounds', ['D is missing: give an n-by-2 matrix with a row [lower upper] for ' ...
        'each variable. Called without x, %s does not describe itself (%s).'], func2str(f), reason);
end
end

function n = dimension(facts, OPTS, f)
n = facts.nx;
if isequal(n, 0)
    n = dgo.internal.option(OPTS, 'dimension', []);
end
if ~isnumeric(n) || ~isscalar(n) || ~(n >= 1) || mod(n, 1) ~= 0
    error('dgo:dimension', ['%s does not say how many variables it has. If its nx is 0, set ' ...
        'OPTS.dimension to an integer of at least 1.'], func2str(f));
end
n = double(n);
end

function limits = side(given, n, name, f)
% Older files give the bound of variable i as xl(i), newer ones all n bounds as xl(n).
limits = given(n);
if isscalar(limits)
    limits = arrayfun(@(i) given(i), 1:n);
elseif numel(limits) ~= n
    error('dgo:bounds', 'The %s of %s gives %d bounds for %d variables.', name, func2str(f), ...
        numel(limits), n);
end
limits = double(limits(:));
end
