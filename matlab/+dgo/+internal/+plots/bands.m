function [levels, colours] = bands(f)
%BANDS Contour levels that split the values F into bands of equal area, and their colours.
%   Evenly spaced levels would show nothing near the minimum of a steep function. The
%   colours run from light to dark, so colour-blind readers can see their order.

most = 12;
known = sort(f(isfinite(f)));
levels = [];
if ~isempty(known)
    levels = unique(known(ceil(numel(known) * (1:most - 1) / most)));
    levels = reshape(levels(levels < known(end)), 1, []);
end
ramp = [255 253 228; 214 238 200; 152 212 200; 108 178 212; 98 138 196] / 255;
colours = interp1(linspace(0, 1, size(ramp, 1)), ramp, (0:numel(levels))' / max(numel(levels), 1));
end
