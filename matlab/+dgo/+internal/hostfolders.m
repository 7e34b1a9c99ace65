function folders = hostfolders()
%HOSTFOLDERS The current and home folders, against which Java resolves file names.
folders = struct('folder', pwd(), 'home', getenv('HOME'));
end
