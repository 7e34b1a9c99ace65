function text = sourcetext(name, file)
%SOURCETEXT The contents of the file that defines the user's function or class NAME.
%   FILE is that file if it is known, or else ''. The result is '' for a function of the host
%   or of jDGO, and for one that cannot be found.

text = '';
if isempty(file)
    file = found_at(name);
end
if dgo.internal.isoctave() && kind_of(name) == 103 && strcmp(file, found_at(name))
    % A script or the prompt has defined it. The rest of the script does not matter.
    text = feval('__get_cmdline_fcn_txt__', name);
    return
end
not_users = {fileparts(fileparts(mfilename('fullpath'))), [matlabroot() filesep() 'toolbox'], ...
    [matlabroot() filesep() 'share' filesep() 'octave']};
if isfile(file) && ~startsWith(file, not_users) && ~startsWith(file, compiled_folder())
    text = fileread(file);
end
end

function folder = compiled_folder()
folder = [matlabroot() filesep() 'bin'];
if dgo.internal.isoctave()
    folder = feval('__octave_config_info__', 'octfiledir');
end
end

function varargout = kind_of(varargin)
% No named variables here or below: EXIST and WHICH would find them instead of the function.
varargout = {exist(varargin{1})};
end

function varargout = found_at(varargin)
varargout = {which(varargin{1})};
end
