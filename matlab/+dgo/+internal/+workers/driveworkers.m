function driveworkers(search, user, setup, monitor)
%DRIVEWORKERS Start a search on parallel workers, and run it until it ends.
%   Java distributes the points. It starts Octave's worker processes itself; a MATLAB pool
%   gets its jobs through dgo.internal.workers.drivepool.

if dgo.internal.isoctave() && isunix()
    workers = dgo.internal.workers.workerpayload(user, setup);
    remover = onCleanup(@() unlink(workers.file)); % Octave only
else
    [workers, pool] = pool_size(setup.workers);
end
dgo.internal.receive(search.hire(dgo.internal.pack(workers)));
clear('remover');
user = dgo.internal.prepare(user, setup);
try
    if isnumeric(workers) && ~isempty(workers)
        dgo.internal.workers.drivepool(search, pool, user, monitor);
    else
        dgo.internal.drive(search, user, monitor);
    end
catch failure
    thrown = dgo.internal.receive(search.thrown());
    if isempty(thrown)
        rethrow(failure);
    end
    % Join the worker's stack, which points to the user's line, with the host's.
    thrown.stack = [vertcat(thrown.stack{:}); dbstack('-completenames')];
    % The message has crossed as numbers too, because Java replaces bytes that are not UTF-8.
    thrown.message = char(thrown.characters);
    thrown = rmfield(thrown, 'characters');
    thrown.identifier = char(thrown.identifier);
    for k = 1:numel(thrown.stack)
        thrown.stack(k).file = char(thrown.stack(k).file);
    end
    rethrow(thrown);
end
end

function [count, pool] = pool_size(wanted)
pool = [];
reason = 'No parallel pool is open, and the settings do not let one start: call parpool first';
try
    pool = gcp(); % MATLAB only
catch failure
    reason = ['OPTS.parallel needs the Parallel Computing Toolbox in MATLAB, and in Octave ' ...
        'any system but Windows (' failure.message ')'];
end
if isempty(pool)
    warning('dgo:parallel', '%s. This search runs serially.', reason);
    count = [];
else
    count = min(wanted, pool.NumWorkers);
end
end
