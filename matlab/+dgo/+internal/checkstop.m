function checkstop(search, monitor, reply)
%CHECKSTOP Ask the output function whether a search should stop after this iteration.

state = struct('x', reshape(reply(6:end), [], 1), 'f', reply(5), 'iteration', reply(3), ...
    'evaluations', reply(4));
search.decide(double(dgo.internal.calloutputfcn(monitor, state)));
end
