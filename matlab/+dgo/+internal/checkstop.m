function checkstop(search, monitor, message)
%CHECKSTOP Call the output function after an iteration, and pass its decision to the search.

state = struct('x', reshape(message(8:end), [], 1), 'f', message(6), 'iteration', message(4), ...
    'evaluations', message(5));
if message(7)
    state.front = dgo.internal.receive(search.front());
end
search.decide(double(dgo.internal.calloutputfcn(monitor, false, state)));
end
