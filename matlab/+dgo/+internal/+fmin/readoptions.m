function [OPTS, own] = readoptions(given, n, is_front)
%READOPTIONS Translate the options of fmindirect, for N variables, into those of dgo.solve.
%   OWN has what fmindirect handles itself: algorithm, display, outputfcns, points
%   (InitialPoints), rows (points are rows, for UseVectorized), has_limit (ObjectiveLimit is
%   set), and names, which maps each option of dgo.solve to the name that the caller used.
%   IS_FRONT says that the caller is paretodirect.

spellings = {'maxevals', {'MaxFunEvals', 'MaxFunctionEvaluations'}
    'maxits', {'MaxIter', 'MaxIterations'}
    'maxtime', {'MaxTime'}
    'tolx', {'TolX', 'StepTolerance'}
    'tolfun', {'TolFun', 'FunctionTolerance'}
    'stall', {'StallIterLimit', 'MaxStallIterations'}
    'ept', {'TolCon', 'ConstraintTolerance'}
    'parallel', {'UseParallel'}
    'maxpending', {'BatchUpdateInterval'}
    'vectorized', {'UseVectorized'}};
taken = [{'Algorithm', 'Display', 'OutputFcn', 'ObjectiveLimit', 'FitnessLimit', ...
    'InitialPoints'}, spellings{:, 2}];
if is_front
    taken = [taken, {'PlotFcn', 'PlotFcns'}];
end
given = to_struct(given, taken);
own.names = struct('maxevals', 'MaxFunEvals', 'maxits', 'MaxIter', 'maxtime', 'MaxTime', ...
    'tolx', 'TolX', 'tolfun', 'TolFun', 'stall', 'MaxStallIterations', 'ept', 'TolCon', ...
    'outputfcn', 'OutputFcn', 'maxpending', 'BatchUpdateInterval');
[OPTS, own.names] = others(given, taken, own.names);
typed = fieldnames(given);
for k = 1:size(spellings, 1)
    for name = spellings{k, 2}
        value = dgo.internal.option(given, name{1}, []);
        % 1 is surrogateopt's default, with which it still uses all workers.
        if ~isempty(value) && ~(strcmp(name{1}, 'BatchUpdateInterval') && isequal(value, 1))
            OPTS.(spellings{k, 1}) = plain(value, n);
            own.names.(spellings{k, 1}) = typed{find(strcmpi(typed, name{1}), 1)};
        end
    end
end
own.rows = isequal(plain(dgo.internal.option(given, 'UseVectorized', 0), n), 1);
unlimited = isfield(OPTS, 'tolfun') && ~any(isfield(OPTS, {'stall', 'patience'}));
if unlimited && is_front
    OPTS.patience = 100 * n;
elseif unlimited
    % particleswarm's default is 20, but an iteration here takes far fewer evaluations.
    OPTS.stall = 100;
end
limit = dgo.internal.option(given, 'ObjectiveLimit', ...
    dgo.internal.option(given, 'FitnessLimit', -Inf));
own.has_limit = ~isequal(limit, -Inf);
if own.has_limit
    [OPTS.testflag, OPTS.globalmin, OPTS.tol] = deal(1, limit, 0);
    own.names.globalmin = 'ObjectiveLimit';
end
own.algorithm = algorithm(dgo.internal.option(given, 'Algorithm', 'DIRECT_auto'));
own.points = dgo.internal.option(given, 'InitialPoints', []);
own.outputfcns = dgo.internal.option(given, 'OutputFcn', {});
if ~iscell(own.outputfcns)
    own.outputfcns = {own.outputfcns};
end
if is_front && ~isempty(dgo.internal.option(given, 'PlotFcn', ...
        dgo.internal.option(given, 'PlotFcns', [])))
    live = dgo.internal.plots.LiveFront();
    own.outputfcns = [{@(X, values, stage) live.update(X, values, stage)}, own.outputfcns(:)'];
end
own.display = level(dgo.internal.option(given, 'Display', 'final'));
if ~strcmp(own.display, 'final') && ~isfield(OPTS, 'showits')
    OPTS.showits = strcmp(own.display, 'iter');
end
end

function fields = to_struct(given, taken)
fields = struct();
if isobject(given) && ~isa(given, 'string')
    fields = from_object(given, taken);
elseif isstruct(given) && isscalar(given)
    fields = given;
elseif ~isempty(given)
    error('dgo:option', 'options is %s: give a struct, as struct(''MaxFunEvals'', 2000).', ...
        dgo.internal.inwords(given));
end
end

function fields = from_object(given, taken)
% An optimoptions object has a value for every option of its solver. Keep those that apply, and
% name the others if they differ from the solver's defaults.
fields = struct();
defaults = feval(class(given));
for name = reshape(properties(given), 1, [])
    if any(strcmp(name{1}, taken))
        fields.(name{1}) = given.(name{1});
    elseif ~isequaln(given.(name{1}), defaults.(name{1}))
        warn_ignored(name{1});
    end
end
end

function warn_ignored(name)
warning('dgo:option', 'options.%s is for other solvers, and is ignored.', name);
end

function [OPTS, names] = others(given, taken, names)
% Pass on the options of dgo.solve, and unknown names too: it suggests the right spelling.
OPTS = struct();
ours = dgo.internal.request('options');
for field = fieldnames(given)'
    name = field{1};
    if isempty(given.(name)) || any(strcmpi(name, taken))
        continue
    elseif any(strcmpi(name, ours))
        OPTS.(lower(name)) = given.(name);
        names.(lower(name)) = name;
    elseif ~any(strcmpi(name, [fieldnames(optimset()); ...
            {'SwarmSize'; 'PlotFcn'; 'PlotFcns'; 'MaxGenerations'; 'PopulationSize'; ...
            'ParetoFraction'; 'ParetoSetSize'; 'ParetoSetChangeTolerance'}]))
        OPTS.(name) = given.(name);
    elseif ~isequal(given.(name), 'off')
        warn_ignored(name);
    end
end
end

function value = plain(value, n)
% MathWorks' defaults can be texts, such as '200*numberOfVariables' or 'never'.
if ~ischar(value) && ~isa(value, 'string')
    return
end
text = lower(dgo.internal.validtext(char(value)));
factor = regexp(text, '^(\d+) ?\* ?numberofvariables$', 'tokens', 'once');
if ~isempty(factor)
    value = str2double(factor{1}) * n;
elseif any(strcmp(text, {'on', 'always', 'auto', 'off', 'never'}))
    value = any(strcmp(text, {'on', 'always', 'auto'}));
end
end

function name = algorithm(name)
if isa(name, 'function_handle')
    name = dgo.internal.solvername(name);
elseif isa(name, 'string')
    name = char(name);
end
% Options that were made for fmincon or patternsearch name one of their local methods.
if ischar(name) && any(strcmp(name, {'interior-point', 'sqp', 'sqp-legacy', 'active-set', ...
        'trust-region-reflective', 'classic', 'nups', 'nups-gps', 'nups-mads'}))
    name = 'DIRECT_auto';
end
end

function word = level(given)
word = '';
if ischar(given) || isa(given, 'string')
    word = lower(dgo.internal.validtext(char(given)));
    word = regexprep(word, {'-detailed$', '^none$'}, {'', 'off'});
end
if ~any(strcmp(word, {'off', 'iter', 'final', 'notify'}))
    error('dgo:option', 'options.Display must be ''off'', ''iter'', ''final'' or ''notify''.');
end
end
