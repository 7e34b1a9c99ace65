function colours = theme()
%THEME The colours of the window. An error is always shown as text too, not by colour alone.

colours = struct('paper', [1 1 1], 'side', [0.945 0.953 0.965], 'ink', [0.13 0.15 0.18], ...
    'soft', [0.34 0.37 0.42], 'accent', [0 0.38 0.62], 'fault', [0.66 0.2 0], ...
    'tint', [1 0.91 0.85]);
end
