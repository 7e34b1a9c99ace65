% Minimize the weight of a spring whose objective and constraints are compiled C.
% Java calls them directly, without the interpreter. The example needs a C compiler.

folder = tempname();
mkdir(folder);
copyfile(fullfile(fileparts(mfilename('fullpath')), 'models', 'spring.c'), folder);
start = cd(folder);
status = system('cc -O2 -shared -fPIC -o libspring.so spring.c');
cd(start);
assert(status == 0, 'This example needs a C compiler. On Debian: apt-get install gcc libc6-dev');

library = fullfile(folder, 'libspring.so');
P.f = dgo.native(library, 'weight');
P.constraint = dgo.native(library, 'limits', struct('inequalities', 4));
D = [0.05 0.2; 0.25 1.3; 2 15];

[f_min, x_min, ~, info] = DIRECT_GLce(P, D, struct('maxevals', 50000));
fprintf('Weight %.6f at [%.4f %.4f %.3f] after %d evaluations.\n', f_min, x_min, info.evaluations);

% The handles can be called like any other.
fprintf('The largest constraint there is %.1e.\n', max(P.constraint(x_min)));

delete(library);
delete(fullfile(folder, 'spring.c'));
rmdir(folder);
