function varargout = tohandle(varargin)
%TOHANDLE Convert a function's name to its handle; return any other value unchanged.
%   Only a name is looked up, so text is never run as code. This file has no named variables
%   or local functions, because they would hide a user's function of the same name.

varargout = varargin;
if isa(varargin{1}, 'string') && isscalar(varargin{1})
    varargout = {char(varargin{1})};
end
if ~ischar(varargout{1}) || ~isrow(varargout{1}) || any(varargout{1} > 127)
    return
end
varargin = regexp(strtrim(varargout{1}), '^([A-Za-z]\w*(?:\.[A-Za-z]\w*)*?)(?:\.m)?$', ...
    'tokens', 'once');
if isempty(varargin)
    return
end
% Compare the letter case too. MATLAB's which (and exist, on a file system that ignores case) would
% find sphere.m for the library problem Sphere.
varargin{2} = which(varargin{1});
varargin{3} = regexp(varargin{2}, '\w+(?=(\.\w+|\))$)', 'match', 'once');
if (~isempty(varargin{2}) || any(exist(varargin{1}) == [2 3 5 6 103])) ...
        && strcmp(varargin{1}, varargin{3}) == strcmpi(varargin{1}, varargin{3})
    varargout = {str2func(varargin{1})};
end
end
