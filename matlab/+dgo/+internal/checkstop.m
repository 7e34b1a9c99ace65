function checkstop(search, monitor, message)
%CHECKSTOP Call the output function after an iteration, and pass its decision to the search.

state = struct('x', reshape(message(7:end), [], 1), 'f', message(5), 'iteration', message(3), ...
    'evaluations', message(4));
if message(6)
    state.front = dgo.internal.receive(search.front());
end
search.decide(double(dgo.internal.calloutputfcn(monitor, false, state)));
end
