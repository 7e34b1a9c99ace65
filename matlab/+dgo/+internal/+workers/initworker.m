function user = initworker(setup, payload)
%INITWORKER In a new worker: copy the host's path, packages and globals, and load the functions.
%   SETUP is the struct of dgo.internal.workers.workerpayload, and PAYLOAD the bytes of its
%   file. Without a payload, SETUP.P names a function in the folder SETUP.path.
%
% Octave only

cd(setup.folder);
if isempty(payload)
    addpath(setup.path);
    [~, user] = dgo.internal.describe(setup.P);
    if isempty(user.f) && isempty(user.model)
        error('dgo:parallel', 'the function is not in %s on this machine.', setup.path);
    end
    user = dgo.internal.prepare(user, setup.calls);
    return
end
% The host has already shown any warnings about this path and these functions.
warning('off', 'all');
if ~isempty(setup.packages)
    for list = fieldnames(setup.lists)'
        % Naming a list that does not exist would create it.
        if isfile(setup.lists.(list{1}))
            pkg(list{1}, setup.lists.(list{1}));
        end
    end
    pkg('load', setup.packages{:});
end
path(setup.path);
cellfun(@javaaddpath, setup.jars);
cellfun(@define, setup.definitions);
saved = load_payload(payload);
for name = fieldnames(saved.globals)'
    dgo.internal.globalvalue(name{1}, saved.globals.(name{1}));
end
user = dgo.internal.prepare(saved.user, setup.calls);
warning('on', 'all');
warning(saved.warnings);
end

function define(text)
try
    eval(text); % Safe: Octave's own listing of a function that the host has defined
catch failure
    error('dgo:parallel', 'put the function "%s" into a file of its own, or clear it. %s', ...
        strtok(text, newline()), failure.message);
end
end

function saved = load_payload(payload)
name = tempname();
[file, reason] = fopen(name, 'w');
if file < 0
    error('dgo:parallel', 'cannot write %s (%s). Check TMPDIR.', name, reason);
end
remover = onCleanup(@() unlink(name));
fwrite(file, payload);
fclose(file);
saved = load(name);
end
