function refuse(tag, varargin)
%REFUSE Raise an error about the field with this tag. The other inputs are as for sprintf.

error(['dgo:field:' tag], varargin{:});
end
