function lighttheme(window)
%LIGHTTHEME Keep a figure light, as its colours assume. From R2025a it would follow the desktop.

if isprop(window, 'Theme')
    set(window, 'Theme', 'light');
end
end
