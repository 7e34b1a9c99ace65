function f = command(words, options)
%COMMAND An objective that runs a program once for each point.
%   P.f = dgo.command({'./simulate', '--fast'}) runs the program, without a
%   shell, in a new folder for each point. Relative paths of the program and of
%   files in its arguments refer to the folder in which dgo.command is called.
%
%   Windows runs a .bat or .cmd file through cmd.exe, so its arguments must not
%   contain & | < > ^ % ! or a double quote.
%
%   The program gets x, one number on each line, on its standard input and in
%   the file x.txt. In arguments, {x1} stands for x(1), and {x} for all of x.
%   It prints f on its last line, followed by g and h if it has constraints.
%
%   After an exit status other than 0, a timeout or unreadable output, the
%   point has no value. The search goes on, and a warning names the file that
%   holds the program's error output.
%
%   P.f = dgo.command(WORDS, OPTIONS) takes a struct with any of
%     timeout       seconds after which the program is ended (Inf)
%     objectives    how many objectives it prints in place of f, for paretodirect
%     residuals     how many residuals it prints in place of f, for P.residuals (0)
%     inequalities  how many g <= 0 it prints after f (0)
%     equalities    how many h = 0 it prints after those (0)
%     files         a file, or a cell of them, to copy into each folder, with
%                   {x1} and the like filled in
%     choices       texts for the values 1, 2, ... of a category: with
%                   OPTIONS.choices{3} = {'steel', 'brass'}, {x3} is one of them
%     output        the file to read the numbers from, instead of what it prints
%     label         the text that comes before the numbers, such as 'drag'
%     keep          a folder in which to keep the folder of every point
%
%   [f, g, h] = P.f(x) runs the program once. It warns and gives NaN on failure.
%
%   Example:
%     P.f = dgo.command({'./solver', 'wing.in'}, ...
%         struct('files', 'wing.in', 'label', 'drag', 'timeout', 600));
%     [f, x] = DIRECT_GL(P, [0 1; 0 1], struct('maxevals', 200))
%
%   See also dgo.native, dgo.solve.

if nargin < 1
    words = {};
end
if nargin < 2
    options = [];
end
made = dgo.internal.request('command', words, options, dgo.internal.hostfolders());
f = dgo.internal.javahandle(made.recipe, made.part);
end
