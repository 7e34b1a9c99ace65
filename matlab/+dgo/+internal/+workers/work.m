function [reply, user] = work(user, job)
%WORK In a worker: answer a job as the host of a serial run would.
%   jdgo.host.worker.HostWorker describes the job and the reply.

notes = dgo.internal.workers.Notes();
fatal = [];
started = tic();
try
    [told, user] = dgo.internal.answer(notes, user, job(1), job(2), ...
        reshape(job(3:end), user.n, []));
catch failure
    told = notes.told;
    frames = failure.stack(:);
    ours = find(strcmp({frames.file}, [mfilename('fullpath') '.m']), 1, 'last');
    fatal = struct('message', failure.message, 'identifier', failure.identifier, ...
        'stack', {num2cell(frames(1:min([ours, end])))});
end
reply = [toc(started); numel(told); told(:)];
if ~isempty(fatal) || ~isempty(notes.skipped)
    reply = [reply; dgo.internal.pack(struct('skipped', {notes.skipped}, 'fatal', fatal))];
end
end
