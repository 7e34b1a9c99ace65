% Keep a journal so that no point is evaluated twice. It lets you resume a run, extend it, or
% continue an ask-and-tell search on another day.

P.f = @(x) (x(1)^2 + x(2) - 11)^2 + (x(1) + x(2)^2 - 7)^2;
D = [-5 5; -5 5];
journal = [tempname() '.jsonl'];

% The second call takes its first 100 values from the file, as it would after a crash.
f_min = DIRECT_GL(P, D, struct('maxevals', 100, 'journal', journal));
fprintf('100 evaluations: f_min = %.3g\n', f_min);
f_min = DIRECT_GL(P, D, struct('maxevals', 300, 'journal', journal));
fprintf('300 evaluations: f_min = %.3g\n', f_min);

% When the objective is an experiment, ask for points and tell their values.
s = dgo.Search('DIRECT_GL', D, struct('maxevals', 500, 'journal', journal));
while ~s.done()
    X = s.ask();
    s.tell(cellfun(P.f, num2cell(X, 1)));
end
fprintf('500 evaluations: f_min = %.3g\n', s.result());
s.close();

[X, F] = dgo.readjournal(journal);
fprintf('The journal holds %d points; the least value is %.3g.\n', size(X, 2), min(F));
delete(journal);
