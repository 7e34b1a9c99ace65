function [x, fval, info, exitflag, output, trials] = solve(call, wants_trials)
%SOLVE Run a CALL from dgo.internal.fmin.readcall, and report as MathWorks' solvers do.

[P, OPTS, own] = deal(call.P, call.OPTS, call.own);
if wants_trials
    OPTS.samples = true;
end
outputs = dgo.internal.fmin.OutputFunctions(own.outputfcns, call.shape);
if ~isempty(own.outputfcns)
    OPTS.outputfcn = @(state) outputs.iteration(state);
end
try
    [fval, x, ~, info] = dgo.solve(own.algorithm, P, call.D, OPTS);
catch failure
    rethrow(in_own_terms(failure, P.dgo_wording));
end
outputs.done(struct('x', x, 'f', fval, 'iteration', info.iterations, ...
    'evaluations', info.evaluations, 'front', dgo.internal.option(info, 'front', [])));
exitflag = exit_flag(info, own.has_limit);
output = struct('iterations', info.iterations, 'funcCount', info.evaluations, ...
    'funccount', info.evaluations, 'algorithm', own.algorithm, ...
    'message', dgo.internal.fmin.reword(info.message, P.dgo_wording));
trials = [];
if wants_trials
    trials = to_trials(call.known, info.samples);
end
if strcmp(own.display, 'final') || (strcmp(own.display, 'notify') && exitflag <= 0)
    fprintf('%s\n', output.message);
    if isfield(info, 'report')
        fprintf('%s\n', dgo.internal.fmin.reword(info.report, P.dgo_wording));
    end
end
end

function flag = exit_flag(info, has_limit)
if strcmp(info.stop, 'outputfcn')
    flag = -1;
elseif ~info.feasible && info.evaluations > 0
    flag = -2;
elseif strcmp(info.stop, 'target') && has_limit
    flag = -3;
elseif strcmp(info.stop, 'maxtime')
    flag = -5;
else
    flag = double(any(strcmp(info.stop, {'target', 'tolx', 'stall', 'patience', 'autostop', ...
        'exhausted'})));
end
end

function trials = to_trials(known, samples)
values = samples.f;
if isfield(samples, 'objectives')
    values = samples.objectives;
end
trials = struct('X', [known.x, samples.x]', 'Fval', [known.f, values]');
for pair = {'g', 'h'; 'Ineq', 'Eq'}
    parts = {known.(pair{1}), samples.(pair{1})};
    rows = [parts{~cellfun('isempty', parts)}]';
    if ~isempty(rows)
        trials.(pair{2}) = rows;
    end
end
end

function failure = in_own_terms(failure, wording)
% An error that the user's function threw is left alone, even if it came from a nested search.
from_user = ~isempty(strfind(failure.message, [newline() 'This was '])) ...
    && ~any(strcmp(failure.identifier, {'dgo:objective', 'dgo:constraint'}));
if strncmp(failure.identifier, 'dgo:', 4) && ~from_user
    failure = struct('message', dgo.internal.fmin.reword(failure.message, wording), ...
        'identifier', failure.identifier, 'stack', failure.stack);
end
end
