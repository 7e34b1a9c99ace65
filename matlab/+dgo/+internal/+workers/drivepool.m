function drivepool(search, pool, user, monitor)
%DRIVEPOOL Take a search's jobs to a parallel pool, and bring back each reply as it comes.
%
% MATLAB only

shared = parallel.pool.Constant(user);
futures = [];
tickets = [];
cancellers = {};
while true
    job = search.job(0.002);
    if ~isempty(job)
        future = parfeval(pool, @work_on, 1, shared, job(2:end));
        futures = [futures, future];
        tickets(end + 1) = job(1);
        cancellers{end + 1} = onCleanup(@() cancel(future));
        continue
    elseif ~isempty(futures)
        done = fetch_one(search, futures, tickets);
        futures(done) = [];
        tickets(done) = [];
        cancellers(done) = [];
    end
    reply = search.glance();
    if reply(2)
        dgo.internal.shownews(search);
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

function done = fetch_one(search, futures, tickets)
try
    [done, reply] = fetchNext(futures, 0.02);
catch failure
    % The user's errors come as replies, so this future has lost its worker.
    done = find([futures.Read], 1);
    if isempty(done)
        rethrow(failure);
    end
    search.lose(tickets(done), dgo.internal.pack(failure.message));
    return
end
if ~isempty(done)
    search.deliver(tickets(done), reply);
end
end
