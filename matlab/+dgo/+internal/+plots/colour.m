function rgb = colour(k)
%COLOUR The K-th of Okabe and Ito's colours for colour-blind readers. They repeat after 7.
%   Their yellow is left out, because it is faint on white.

palette = [0 114 178; 213 94 0; 0 158 115; 204 121 167; 230 159 0; 86 180 233; 0 0 0] / 255;
rgb = palette(mod(k - 1, size(palette, 1)) + 1, :);
end
