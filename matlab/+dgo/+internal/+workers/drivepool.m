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
        future = parfeval(pool, @work_on, 1, shared, job(2:end));
        futures = [futures, future];
        job_ids(end + 1) = job(1);
        cancellers{end + 1} = onCleanup(@() cancel(future));
        continue
    elseif ~isempty(futures)
        done = fetch_one(search, futures, job_ids);
        futures(done) = [];
        job_ids(done) = [];
        cancellers(done) = [];
    end
    reply = search.glance();
    if reply(2)
        dgo.internal.shownews(search, user.wording);
    end
    if reply(1) == 2
        dgo.internal.checkstop(search, monitor, reply);
    elseif reply(1) == 3
        return
    end
end
end

function reply = work_on(shared, job)
reply = dgo.internal.workers.work(shared.Value, job);
end

function done = fetch_one(search, futures, job_ids)
try
    [done, reply] = fetchNext(futures, 0.02);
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
    search.deliver(job_ids(done), reply);
end
end
