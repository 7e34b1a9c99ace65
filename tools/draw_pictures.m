function draw_pictures()
%DRAW_PICTURES Write window.png and partition.png into the current folder. tools/pictures calls it.

window = dgo.app();
operate(window, 'run', 'algorithm', 'BIRECT', 'run', 'algorithm', 'DISIMPL_V', 'run', ...
        'algorithm', 'DIRECT', 'run', 'moremenu', 'patience');
photograph('window.png');
delete(window);

window = figure('Name', 'jDGO', 'NumberTitle', 'off', 'MenuBar', 'none', 'ToolBar', 'none', ...
                'Position', [20 20 1000 460]);
runs = {'DIRECT', 'Branin'; 'DISIMPL_V', 'Branin'};
for k = 1:2
  [~, ~, ~, info] = dgo.solve(runs{k, :}, [], struct('testflag', 1, 'samples', true));
  ax = axes('Parent', window, 'OuterPosition', [0.5 * (k - 1), 0.01, 0.49, 0.97]);
  dgo.plot(ax, 'contour', runs{k, 2});
  hold(ax, 'on');
  dgo.plot(ax, 'partition', info);
  title(ax, sprintf('%s on %s: %d evaluations', runs{k, :}, info.evaluations), ...
        'Interpreter', 'none');
end
photograph('partition.png');
end

function photograph(file)
% The display paints in its own time, so wait until the picture has stood still for a while.
drawnow();
shots = {};
while numel(shots) < 4 || ~isequal(shots{end - 3:end})
  assert(numel(shots) < 100, 'The picture does not come to rest.');
  pause(0.5);
  system(['xwd -silent -nobdrs -name jDGO | xwdtopnm -quiet | pamdepth 255 | pnmtopng >' file]);
  shots{end + 1} = imread(file);
end
end
