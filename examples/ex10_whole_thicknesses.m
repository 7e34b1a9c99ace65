% The textbook pressure vessel. Plates come in steps of 1/16 inch, so x(1) and x(2), the
% thicknesses of shell and heads, are integers. x(3) is the radius and x(4) the length.

cost = @(shell, head, r, l) 0.6224 * shell * r * l + 1.7781 * head * r^2 ...
    + 3.1661 * shell^2 * l + 19.84 * shell^2 * r;
P.f = @(x) cost(x(1) / 16, x(2) / 16, x(3), x(4));
P.constraint = @(x) [0.0193 * x(3) - x(1) / 16
                     0.00954 * x(3) - x(2) / 16
                     1 - pi * x(3)^2 * (x(4) + 4 / 3 * x(3)) / 1296000];
D = [1 99; 1 99; 10 200; 10 200];
OPTS = struct('integers', [1 2], 'polish', true, 'maxevals', 20000, 'showits', 0);

[f_min, x, ~, info] = DIRECT_GLce_min(P, D, OPTS);

fprintf('cost %.3f with plates of %d/16 and %d/16, radius %.3f, length %.3f (%d evaluations)\n', ...
    f_min, x, info.evaluations);
assert(abs(f_min / 6059.714 - 1) <= 1e-4);
