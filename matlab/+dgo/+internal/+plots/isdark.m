function yes = isdark(ax)
%ISDARK Whether the axes lie on a dark background, as in MATLAB's dark theme.

background = get(ancestor(ax, 'figure'), 'Color');
yes = isnumeric(background) && mean(background) < 0.5;
end
