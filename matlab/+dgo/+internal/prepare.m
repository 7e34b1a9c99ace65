function user = prepare(user, setup)
%PREPARE Add to the user's functions the settings from Java that say how to call them.

user.n = setup.n;
user.vectorized = setup.vectorized;
user.skip = setup.skip;
% What the objective returns (see jdgo.model.ObjectiveKind), and the field of P that held it.
user.returns = dgo.internal.option(setup, 'returns', 'value');
user.vector = ~strcmp(user.returns, 'value');
user.field = dgo.internal.option(setup, 'field', 'f');
if isempty(user.f)
    user.f = dgo.internal.javahandle(setup.f, 1 + 3 * user.vector);
end
if isempty(user.constraint)
    user.constraint = dgo.internal.javahandle(setup.constraint, 2);
end
% How many outputs P.model or P.constraint has; negative until a call has shown it.
user.outputs = 0;
if ~isempty(user.model)
    user.outputs = count_outputs(user.model, 3);
elseif ~isempty(user.constraint)
    user.outputs = count_outputs(user.constraint, 2);
end
if user.skip
    user.handler = @keep_failure;
else
    user.handler = @raise_failure;
end
end

function count = count_outputs(handle, most)
count = min(dgo.internal.declaredoutputs(handle), most);
if count == 0
    count = 1;
end
end

function value = keep_failure(failure, varargin)
failure.usage = false;
value = struct('dgo_failure', failure);
end

function varargout = raise_failure(failure, x)
% CELLFUN gives its error handler no stack. Take that of the last error, if it is the same error.
last = lasterror();
if ~isempty(strfind(last.message, failure.message))
    failure.stack = last.stack;
end
dgo.internal.raise(failure, x);
end
