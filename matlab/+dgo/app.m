function handle = app()
%APP Open the window of jDGO, to solve problems without writing a script.
%   dgo.app lets you pick a library problem or type your own, choose an
%   algorithm and its options, run it and compare runs. "Show code" gives the
%   script that repeats a run. The menu "More..." adds and explains further
%   options. FIG = dgo.app() returns the figure.
%
%   In Octave it needs the Qt toolkit: start octave, not octave-cli.
%
%   See also dgo.plot, dgo.solve, dgo.problems, dgo.algorithms.

dgo.internal.plots.needgraphics();
if dgo.internal.isoctave() && ~strcmp(graphics_toolkit(), 'qt') % Octave only
    error('dgo:graphics', ['The window needs the Qt toolkit. Start Octave as octave, not ' ...
        'octave-cli, and type: graphics_toolkit qt']);
end
state = dgo.internal.app.State();
state.problems = dgo.problems();
state.algorithms = dgo.algorithms();
dgo.internal.app.build(state);
dgo.internal.app.act(state, 'class');
set(state.figure, 'Visible', 'on', 'SizeChangedFcn', @(~, ~) dgo.internal.app.layout(state));
if nargout > 0
    handle = state.figure;
end
end
