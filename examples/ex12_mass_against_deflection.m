% A steel tube of 2 m is clamped at one end and carries 5 kN at the other. How much mass does each
% millimetre less of deflection cost? x(1) is the outer diameter and x(2) the wall, in metres.

inertia = @(x) pi / 64 * (x(1)^4 - (x(1) - 2 * x(2))^4);
mass = @(x) 7850 * 2 * pi * x(2) * (x(1) - x(2));
deflection = @(x) 1000 * 5000 * 2^3 / (3 * 210e9 * inertia(x));
stress = @(x) 5000 * 2 * x(1) / 2 / inertia(x);
% The stress stays below 200 MPa, and the wall is thick enough not to buckle.
limits = @(x) deal([stress(x) / 200e6 - 1; x(1) / x(2) / 50 - 1], []);

[X, F, ~, output] = paretodirect(@(x) [mass(x), deflection(x)], [0.05 0.002], [0.25 0.02], ...
    limits, struct('MaxFunEvals', 200, 'Display', 'off'));

fprintf('%d compromises from %d evaluations\n', size(X, 1), output.funcCount);
rows = [1, output.knee, size(X, 1)];
fprintf('%6.1f kg, %5.2f mm: diameter %3.0f mm, wall %4.1f mm\n', [F(rows, :), 1000 * X(rows, :)]');
% To see them all: dgo.plot('front', F, output)
assert(abs(F(1, 1) / 21.78 - 1) < 0.03 && abs(F(end, 2) / 0.659 - 1) < 0.03);
