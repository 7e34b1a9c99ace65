function stop = calloutputfcn(monitor, varargin)
%CALLOUTPUTFCN Call an output function, and return whether it asks to stop.

stop = false;
if dgo.internal.declaredoutputs(monitor) == 0
    monitor(varargin{:});
else
    stop = monitor(varargin{:});
end
if ~(islogical(stop) || isnumeric(stop)) || numel(stop) > 1
    error('dgo:outputfcn', ['The result of OPTS.outputfcn is %s: return true to stop, ' ...
        'or false.'], dgo.internal.inwords(stop));
end
stop = full(any(stop));
end
