% Parts for a second-order low-pass filter of 20 kHz and Q = 2. x(1:3) are E24 resistors and
% x(4:5) E12 capacitors. x(6) chooses the topology and x(7) the amplifier.

addpath(fullfile(fileparts(mfilename('fullpath')), 'models'));

e24 = [10 11 12 13 15 16 18 20 22 24 27 30 33 36 39 43 47 51 56 62 68 75 82 91];
resistors = kron([1e2 1e3], e24);
capacitors = kron([1e-11 1e-10 1e-9], e24(1:2:end));
topologies = {'multiple feedback', 'Sallen-Key'};
bandwidths = [3e6 0.4e6 50e6 1e6 10e6];
prices = [0.3 0.1 2 0.15 0.7];

s = 2i * pi * 20e3 * logspace(-0.75, 0.75, 13);
wanted = 1 ./ (1 + s / (2 * pi * 20e3) / 2 + (s / (2 * pi * 20e3)).^2);
decibels = @(x) 20 * log10(abs(lowpass_gain(x, bandwidths(x(7)), s) ./ wanted));
P.f = @(x) sqrt(mean(decibels(x).^2)) + prices(x(7)) / 10;
D = [repmat([1e3 1e5], 3, 1); repmat([1e-10 1e-7], 2, 1); 1 2; 1 5];
OPTS = struct('categories', [6 7], 'maxevals', 1500, 'showits', 0);
OPTS.values = {resistors, resistors, resistors, capacitors, capacitors};

[f_min, x] = DIRECT_auto(P, D, OPTS);

fprintf('%s with the amplifier of %g MHz: at most %.3f dB off\n', ...
    topologies{x(6)}, bandwidths(x(7)) / 1e6, max(abs(decibels(x))));
fprintf('R = %g, %g and %g kOhm, C = %g and %g nF\n', x(1:3) / 1e3, x(4:5) * 1e9);
assert(f_min < 0.15 && all(ismember(x(1:3), resistors)) && all(ismember(x(4:5), capacitors)));
