function busy_workers()
%BUSY_WORKERS How busy DIRECT_auto keeps 16 workers. BusyWorkers.java is Java's twin.

rosenbrock = @(z) sum(100 * (z(2:end) - z(1:end - 1).^2).^2 + (1 - z(1:end - 1)).^2);
rastrigin = @(z) sum(z.^2 + 10 - 10 * cos(2 * pi * z));
for problem = {'Rosenbrock', 'Rastrigin'; rosenbrock, rastrigin}
    for n = [3 7 20]
        fprintf('Octave  %-10s n = %2d: %.1f %% busy\n', problem{1}, n, ...
            100 * busy_fraction(problem{2}, n));
    end
end
end

function fraction = busy_fraction(f, n)
% From when the last worker has started to the start of the last evaluation.
workers = 16;
[file, sleep] = deal(tempname(), @sleep_and_log);
OPTS = struct('maxevals', 1500, 'parallel', workers, 'maxpending', 2 * workers, 'showits', 0);
DIRECT_auto(@(x) sleep(file) + f(x - (1:n)' / n), repmat([-4 6], n, 1), OPTS);
spans = sortrows(load(file));
delete(file);
[~, firsts] = unique(spans(:, 3), 'first');
[from, to] = deal(max(spans(firsts, 1)), spans(end, 1));
fraction = sum(max(0, min(to, spans(:, 2)) - max(from, spans(:, 1)))) / workers / (to - from);
end

function zero = sleep_and_log(name)
% Sleeps for 100 ms +- 25 %.
start = time(); % Octave only
pause(0.075 + 0.05 * rand());
file = fopen(name, 'a');
fprintf(file, '%.6f %.6f %d\n', start, time(), getpid()); % Octave only
fclose(file);
zero = 0;
end
