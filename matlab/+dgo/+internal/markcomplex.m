function value = markcomplex(value)
%MARKCOMPLEX Convert numbers to full real doubles, with a special NaN for each complex entry.
%   SQRT, LOG and ^ return complex numbers outside their domains, where C returns NaN. Java
%   recognizes this NaN by its bits: it treats the point as failed, and counts it for the
%   warning dgo:complex. An entry whose imaginary part is 0 is real.

value = full(double(value));
is_complex = imag(value) ~= 0;
value = real(value);
if any(is_complex(:))
    value(is_complex) = hex2num('7ff8000000000c01');
end
end
