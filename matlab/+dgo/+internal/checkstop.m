function checkstop(search, monitor, message)
%CHECKSTOP Call the output function after an iteration, and pass its decision to the search.

state = struct('x', reshape(message(6:end), [], 1), 'f', message(5), 'iteration', message(3), ...
    'evaluations', message(4));
search.decide(double(dgo.internal.calloutputfcn(monitor, false, state)));
end
