function folders = hostfolders()
%HOSTFOLDERS The folders against which Java resolves a file's name.
folders = struct('folder', pwd(), 'home', getenv('HOME'));
end
