function serve()
%SERVE The main loop of a worker process: initialize, then evaluate jobs until an empty one comes.
%   jdgo.external.ProcessGroup describes the messages. The pipes are reopened for each
%   message, so that the user's code may call fclose('all').
%
% Octave only

crash_dumps_octave_core(false);
sighup_dumps_octave_core(false);
sigterm_dumps_octave_core(false);
pipe = fopen('/dev/fd/3', 'r');
setup = dgo.internal.receive(read(pipe, 'double', 8));
payload = read(pipe, 'uint8=>uint8', 1);
fclose(pipe);
try
    user = dgo.internal.workers.initworker(setup, payload);
catch failure
    write(dgo.internal.pack(['A worker cannot take over the problem: ' failure.message]));
    return
end
clear('payload');
reply = dgo.internal.pack([]);
while true
    write(reply);
    pipe = fopen('/dev/fd/3', 'r');
    job = read(pipe, 'double', 8);
    fclose(pipe);
    if isempty(job)
        return
    end
    [reply, user] = dgo.internal.workers.work(user, job);
    fflush(stdout);
end
end

function message = read(pipe, type, width)
message = [];
bytes = fread(pipe, 1, 'double');
if bytes > 0
    message = fread(pipe, bytes / width, type);
end
end

function write(message)
pipe = fopen('/dev/fd/4', 'w');
fwrite(pipe, [8 * numel(message); message], 'double');
fclose(pipe);
end
