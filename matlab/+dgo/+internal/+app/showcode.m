function showcode(run, number)
%SHOWCODE Open a window with the script that repeats a run, to copy or to save.

colours = dgo.internal.app.theme();
lines = dgo.internal.app.script(run);
window = figure('Name', sprintf('jDGO: the code of run %d', number), 'NumberTitle', 'off', ...
    'MenuBar', 'none', 'ToolBar', 'none', 'IntegerHandle', 'off', 'HandleVisibility', 'off', ...
    'Color', colours.side, 'Tag', 'dgo.code', 'Units', 'pixels');
dgo.internal.app.lighttheme(window);
place = get(window, 'Position');
set(window, 'Position', [place(1:2), 640, 400]);
look = {'Units', 'normalized', 'FontUnits', 'pixels', 'FontSize', 13, ...
    'BackgroundColor', colours.paper};
uicontrol(window, look{:}, 'Style', 'edit', 'Max', 2, 'String', lines, 'Tag', 'script', ...
    'HorizontalAlignment', 'left', 'FontName', get(0, 'FixedWidthFontName'), ...
    'Position', [0.02 0.13 0.96 0.84]);
uicontrol(window, look{:}, 'String', 'Save as...', 'Tag', 'save', ...
    'Position', [0.8 0.03 0.18 0.07], 'Callback', @(~, ~) save_as(lines));
end

function save_as(lines)
[name, folder] = uiputfile('*.m', 'Save the script', 'repeat_run.m');
if ~ischar(name)
    return
end
[file, reason] = fopen(fullfile(folder, name), 'w');
if file < 0
    errordlg('The file cannot be written. Choose another.', reason);
    return
end
fprintf(file, '%s\n', strjoin(lines, newline()));
fclose(file);
end
