function varargout = javacall(recipe, part, x)
%JAVACALL Evaluate a function in Java at each column of x: [f, g, h] for PART 1, [g, h] for 2.
%   PART 4 gives the residuals of a library problem, where part 1 gives their sum of squares.

if ~(isnumeric(x) || islogical(x)) || ~isreal(x)
    error('dgo:objective', 'x is %s: give real numbers.', dgo.internal.inwords(x));
end
call = [part; size(x, 1); full(double(x(:)))];
if strncmp(recipe, 'command ', 8)
    reply = await(recipe, call);
else
    try
        reply = javaMethod('evaluate', 'jdgo.bridge.JavaFunctionCall', recipe, call);
    catch
        % The jar may not be loaded yet: the handle can come from a saved file, or run in a worker.
        dgo.internal.connect();
        reply = javaMethod('evaluate', 'jdgo.bridge.JavaFunctionCall', recipe, call);
    end
end
if reply(1) == 0
    dgo.internal.receive(reply(2:end));
end
last = 5 + reply(2) * sum(reply(3:5));
if numel(reply) > last
    warning('dgo:command', '%s', dgo.internal.receive(reply(last + 1:end)));
end
rows = reshape(reply(6:last), [], reply(2));
ends = cumsum(reply(3:4));
varargout = {rows(1:ends(1), :), rows(ends(1) + 1:ends(2), :), rows(ends(2) + 1:end, :)};
varargout = varargout(1 + (part == 2):end);
end

function reply = await(recipe, call)
% Poll, because a host notices Ctrl-C only between calls of Java.
dgo.internal.connect();
running = javaObject('jdgo.bridge.JavaFunctionCall', recipe, call);
closer = onCleanup(@() javaMethod('close', running));
reply = [];
while isempty(reply)
    reply = running.await();
end
end
