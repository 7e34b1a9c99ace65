function payload = workerpayload(user, setup)
%WORKERPAYLOAD All that a worker process needs to call the user's functions as the host does.
%   The handles and globals are saved in PAYLOAD.file, which the caller removes. A handle
%   that would not work in a worker raises an error here.
%
% Octave only

for field = {'f', 'constraint', 'model'}
    reason = dgo.internal.workers.transfererror(user.(field{1}));
    if ~isempty(reason)
        error('dgo:parallel', 'P.%s cannot travel to the workers of OPTS.parallel: it %s.', ...
            field{1}, reason);
    end
end
payload.calls = setup;
payload.program = program();
payload.toolbox = fileparts(fileparts(fileparts(fileparts(mfilename('fullpath')))));
payload.folder = pwd();
payload.path = path();
payload.packages = loaded_packages();
payload.lists = struct('local_list', pkg('local_list'), 'global_list', pkg('global_list'));
% Leave out jDGO's jar, so that a worker starts Java only if the user's code needs it.
jars = javaclasspath('-dynamic');
payload.jars = jars(~strcmp(jars, fullfile(payload.toolbox, 'lib', 'jdgo.jar')));
payload.definitions = dgo.internal.workers.definitions();
saved = struct('user', user, 'globals', global_values(), 'warnings', warning());
payload.file = tempname();
try
    save('-binary', payload.file, '-struct', 'saved');
catch failure
    [~] = unlink(payload.file);
    error('dgo:parallel', ['The functions of P and the global variables cannot be saved for ' ...
        'the workers of OPTS.parallel (%s). Let them hold plain data.'], failure.message);
end
end

function name = program()
name = fullfile(OCTAVE_EXEC_HOME(), 'bin', ['octave-cli-' OCTAVE_VERSION()]);
if ~isfile(name)
    name = fullfile(OCTAVE_EXEC_HOME(), 'bin', 'octave-cli');
end
end

function names = loaded_packages()
installed = pkg('list');
loaded = installed(cellfun(@(package) package.loaded, installed));
names = cellfun(@(package) package.name, loaded, 'UniformOutput', false);
end

function values = global_values()
values = struct();
for name = reshape(who('global'), 1, [])
    value = dgo.internal.globalvalue(name{1});
    reason = dgo.internal.workers.transfererror(value);
    if isempty(reason)
        values.(name{1}) = value;
    else
        warning('dgo:parallel', ['The global variable %s is empty in the workers of ' ...
            'OPTS.parallel: it %s.'], name{1}, reason);
    end
end
end
