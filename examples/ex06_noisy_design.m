% Design a three-bar truss whose simulation has 1 % noise in the volume and in each stress.
% Without repeats the result is the luckiest sample: too optimistic, and usually overstressed.

volume = @(X) 100 * (2 * sqrt(2) * X(1, :) + X(2, :));
stress = @(X) [[sqrt(2) * X(1, :) + X(2, :); X(2, :)] ...
    ./ (sqrt(2) * X(1, :).^2 + 2 * X(1, :) .* X(2, :)); 1 ./ (X(1, :) + sqrt(2) * X(2, :))];
noisy = @(value) value .* (1 + 0.01 * randn(size(value)));

P.f = @(X) noisy(volume(X));
P.constraint = @(X) noisy(stress(X)) - 1;
D = [0 1; 0 1];

seeds = 30;
for repeats = [0 10]
    OPTS = struct('maxevals', 1000, 'repeats', repeats, 'vectorized', true);
    [reported, designs] = deal(zeros(1, seeds), zeros(2, seeds));
    for seed = 1:seeds
        rng(seed);
        [reported(seed), designs(:, seed)] = DIRECT_GLce(P, D, OPTS);
    end
    overstressed = sum(any(stress(designs) > 1, 1));
    off = 100 * mean(abs(reported ./ volume(designs) - 1));
    fprintf(['repeats = %2d: %2d of %d designs are overstressed; the mean volume is %.1f, ' ...
        'and the reported one is off by %.2f %%\n'], ...
        repeats, overstressed, seeds, mean(volume(designs)), off);
end
assert(overstressed <= 3 && off <= 0.5);
