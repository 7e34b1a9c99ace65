function large_prior()
%LARGE_PRIOR The CPU time that a host takes to load 100,000 prior points at n = 10.

X = 10 * rand(10, 100000) - 5;
f = @(X) sum(X.^2 + 10 - 10 * cos(2 * pi * X), 1);
D = repmat([-5 5], 10, 1);
journal = tempname();
DIRECT(f, D, struct('x0', X, 'maxevals', size(X, 2), 'vectorized', true, 'showits', 0, ...
    'journal', journal));
start = @(prior) DIRECT_auto(f, D, struct('prior', prior, 'maxevals', 1, 'showits', 0));
prior = struct('x', X, 'f', f(X));
fprintf('Octave, 100,000 prior points: struct %.2f s, journal %.2f s (reading it %.2f s)\n', ...
    least_time(@() start(prior)), least_time(@() start(journal)), ...
    least_time(@() dgo.readjournal(journal)));
delete([journal '*']);
end

function least = least_time(work)
least = Inf;
for k = 1:3
    started = cputime();
    work();
    least = min(least, cputime() - started);
end
end
