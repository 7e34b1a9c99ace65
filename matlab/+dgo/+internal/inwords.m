function words = inwords(value)
%INWORDS The kind of a value in words, for an error message.

shape = sprintf('%d-by-', size(value));
shape = shape(1:end - 4);
if isa(value, 'function_handle')
    words = 'a function handle';
elseif isempty(value)
    words = 'empty';
elseif ischar(value) || isa(value, 'string')
    words = 'text';
elseif isnumeric(value) && ~isreal(value)
    words = 'complex';
elseif isnumeric(value) || islogical(value)
    words = ['a ' shape ' array'];
else
    words = ['a ' class(value)];
end
end
