function user = initworker(setup, parcel)
%INITWORKER In a new worker: take over the host's surroundings, and return the user's functions.
%   SETUP is the struct of dgo.internal.workers.workerpayload, and PARCEL the bytes of its
%   file. Without a parcel SETUP.P names a function in SETUP.path.
%
% Octave only

cd(setup.folder);
if isempty(parcel)
    addpath(setup.path);
    [~, user] = dgo.internal.describe(setup.P);
    if isempty(user.f) && isempty(user.model)
        error('dgo:parallel', 'the function is not in %s on this machine.', setup.path);
    end
    user = dgo.internal.prepare(user, setup.calls);
    return
end
% The host has shown the warnings about its own path and functions.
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
saved = unpack_parcel(parcel);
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

function saved = unpack_parcel(parcel)
name = tempname();
[file, reason] = fopen(name, 'w');
if file < 0
    error('dgo:parallel', 'cannot write %s (%s). Check TMPDIR.', name, reason);
end
remover = onCleanup(@() unlink(name));
fwrite(file, parcel);
fclose(file);
saved = load(name);
end
