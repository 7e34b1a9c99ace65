function varargout = globalvalue(varargin)
%GLOBALVALUE Get a global variable by its name, or with a second input set it.
%   The function has no named variables, so none can clash with the global's name.

eval(['global ' varargin{1}]); % Safe: the name comes from who
if numel(varargin) > 1
    eval([varargin{1} ' = varargin{2};']); % Safe: the name comes from who
else
    varargout{1} = eval(varargin{1}); % Safe: the name comes from who
end
end
