function drivepool(search, pool, user, monitor)
%DRIVEPOOL Send a search's jobs to a MATLAB parallel pool, and return the replies as they come.
%
% MATLAB only

shared = parallel.pool.Constant(user);
futures = [];
job_ids = [];
cancellers = {};
while true
    job = search.job(0.002);
    if ~isempty(job)
        future = parfeval(pool, @work_on, 1, shared, user.outputs, job(2:end));
        futures = [futures, future];
        job_ids(end + 1) = job(1);
        cancellers{end + 1} = onCleanup(@() cancel(future));
        continue
    elseif ~isempty(futures)
        [done, outputs] = fetch_one(search, futures, job_ids);
        user.outputs = max(user.outputs, outputs);
        futures(done) = [];
        job_ids(done) = [];
        cancellers(done) = [];
    end
    reply = search.glance();
    if reply(3)
        dgo.internal.shownews(search, user.wording);
    end
    if reply(2) == 2
        dgo.internal.checkstop(search, monitor, reply);
    elseif reply(2) == 3
        return
    end
end
end

function answer = work_on(shared, outputs, job)
% Finding the number of outputs costs calls of the user's function, so later jobs are told it.
user = shared.Value;
user.outputs = outputs;
[answer.reply, user] = dgo.internal.workers.work(user, job);
answer.outputs = user.outputs;
end

function [done, outputs] = fetch_one(search, futures, job_ids)
outputs = -1;
try
    [done, answer] = fetchNext(futures, 0.02);
catch failure
    % Errors of the user's code arrive as replies, so an error here means that a worker has died.
    done = find([futures.Read], 1);
    if isempty(done)
        rethrow(failure);
    end
    search.lose(job_ids(done), dgo.internal.pack(failure.message));
    return
end
if ~isempty(done)
    search.deliver(job_ids(done), answer.reply);
    outputs = answer.outputs;
end
end
