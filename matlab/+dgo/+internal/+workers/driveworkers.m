function driveworkers(search, user, setup, monitor)
%DRIVEWORKERS Start a search on workers and serve it until it ends.
%   Java hands out the points. It starts Octave's workers itself; a pool of
%   MATLAB's gets its jobs through dgo.internal.workers.drivepool.

if dgo.internal.isoctave() && isunix()
    staff = dgo.internal.workers.workerpayload(user, setup);
    remover = onCleanup(@() unlink(staff.file)); % Octave only
else
    [staff, pool] = pool_size(setup.workers);
end
dgo.internal.receive(search.hire(dgo.internal.pack(staff)));
clear('remover');
user = dgo.internal.prepare(user, setup);
try
    if isnumeric(staff) && ~isempty(staff)
        dgo.internal.workers.drivepool(search, pool, user, monitor);
    else
        dgo.internal.drive(search, user, monitor);
    end
catch failure
    thrown = dgo.internal.receive(search.thrown());
    if isempty(thrown)
        rethrow(failure);
    end
    % The worker's frames lead to the user's line, and ours go on from there.
    thrown.stack = [vertcat(thrown.stack{:}); dbstack('-completenames')];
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
