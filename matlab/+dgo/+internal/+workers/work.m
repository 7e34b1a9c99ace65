function [reply, user] = work(user, request)
%WORK In a worker: evaluate a batch of points with the same loop as a serial run.
%   jdgo.host.worker.HostWorker describes REQUEST and REPLY.

job = dgo.internal.workers.Job();
if request(1) == 1 && ~request(2) && ~user.vectorized
    job.message = request(3:end);
else
    job.message = [Inf; 1; 0; request(:)];
end
fatal = [];
started = tic();
try
    user = dgo.internal.drive(job, user, []);
catch failure
    frames = failure.stack(:);
    ours = find(strcmp({frames.file}, [mfilename('fullpath') '.m']), 1, 'last');
    fatal = struct('message', failure.message, 'identifier', failure.identifier, ...
        'characters', double(failure.message), 'stack', {num2cell(frames(1:min([ours, end])))});
end
reply = [toc(started); numel(job.reply); full(job.reply(:))];
if ~isempty(fatal) || ~isempty(job.skipped)
    reply = [reply; dgo.internal.pack(struct('skipped', {job.skipped}, 'fatal', fatal))];
end
end
