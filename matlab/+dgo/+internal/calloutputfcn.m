function [stop, warned] = calloutputfcn(monitor, warned, varargin)
%CALLOUTPUTFCN Call an output function, and return whether it asks to stop.
%   Any number but 0 stops. A number other than 1 is usually an accident, such as the byte
%   count of FPRINTF, so it causes a warning unless WARNED is already true.

result = call(monitor, varargin);
if ~(islogical(result) || isnumeric(result)) || numel(result) > 1
    error('dgo:outputfcn', ['The result of OPTS.outputfcn is %s: return true to stop, ' ...
        'or false.'], dgo.internal.inwords(result));
end
stop = full(any(result));
if stop && result ~= 1 && ~warned
    warned = true;
    warning('dgo:outputfcn', ['The output function returned %s, which stops the search, as any ' ...
        'number but 0 does. To go on, return false: for example, @(state) fprintf(...) < 0 ' ...
        'prints and returns false.'], num2str(full(result)));
end
end

function result = call(monitor, inputs)
result = false;
outputs = dgo.internal.declaredoutputs(monitor);
if outputs ~= 0
    try
        result = monitor(inputs{:});
        return
    catch failure
        % An anonymous function may call a function that has no output.
        if outputs > 0 || ~dgo.internal.lacksoutputs(failure)
            rethrow(failure);
        end
    end
end
monitor(inputs{:});
end
