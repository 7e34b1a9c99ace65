% Find the lightest beam with a simulator that is a separate program. It reads an input deck,
% prints the mass and two constraints among its log lines, and fails for slender sections.

models = fullfile(fileparts(mfilename('fullpath')), 'models');

if ispc()
    simulator = {'powershell', '-NoProfile', '-ExecutionPolicy', 'Bypass', '-File', ...
        fullfile(models, 'beam.ps1')};
else
    simulator = {'awk', '-f', fullfile(models, 'beam.awk')};
end

% Each point gets its own copy of beam.in, with {x1} and {x2} filled in.
P.f = dgo.command([simulator, {'beam.in'}], ...
    struct('files', fullfile(models, 'beam.in'), 'label', 'RESULTS', 'inequalities', 2, ...
    'timeout', 60));

% Try one design before you spend a budget.
[mass, g] = P.f([0.05; 0.15]);
fprintf('A 50 by 150 mm section has %.1f kg, and g = [%.2f %.2f].\n', mass, g);

% Failed points do not end the run. A warning names the file with the first one's error output.
[mass, x, ~, info] = DIRECT_GLce(P, [0.01 0.1; 0.05 0.3], struct('maxevals', 300));
fprintf('The best is %.1f by %.1f mm with %.1f kg; %d of %d runs failed.\n', ...
    1000 * x, mass, info.failed, info.evaluations);
