classdef Job < handle
    %JOB One batch of points in a worker. To dgo.internal.drive it looks like a search of one step.

    properties
        % What the next step returns: first the points, then the state "done".
        message
        % The encoded values, up to any error that ends the search.
        reply
        % A pair {index, message} for each point whose error was skipped.
        skipped = {}
    end

    methods
        function message = step(job, reply)
            message = job.message;
            job.message = [Inf; 3; 0];
            job.reply = reply;
        end

        function fail(job, index, packed)
            job.skipped{end + 1} = {index, dgo.internal.receive(packed)};
        end
    end
end
