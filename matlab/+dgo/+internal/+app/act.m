function act(state, tag, varargin)
%ACT The callback of the control with this tag. An error is shown in the window, not raised.

if state.running
    return
end
% The controls for the results do not clear an error message in the form.
if ~any(strcmp(tag, {'table', 'xmin', 'code', 'workspace', 'csv', 'clear'}))
    dgo.internal.app.showerror(state, []);
end
try
    respond(state, tag, varargin{:});
catch failure
    dgo.internal.app.showerror(state, failure);
end
if state.closing || ~isgraphics(state.figure)
    delete(state.figure(isgraphics(state.figure)));
    return
end
dgo.internal.app.enable(state);
dgo.internal.app.layout(state);
end

function respond(state, tag, cells)
switch tag
    case {'class', 'problem', 'n', 'lower', 'upper', 'objective', 'constraint'}
        edit_problem(state, tag);
    case {'objectivefile', 'constraintfile'}
        [file, folder] = uigetfile('*.m', 'Pick a function file');
        if ischar(file)
            set(state.ui.(tag(1:end - 4)), 'String', fullfile(folder, file));
            edit_problem(state, tag(1:end - 4));
        end
    case 'algorithm'
        dgo.internal.app.fillalgorithm(state);
    case 'moremenu'
        dgo.internal.app.addoption(state);
    case 'run'
        dgo.internal.app.launch(state);
    case 'view'
        dgo.internal.app.showmap(state);
    case 'table'
        if ~isempty(cells) && cells(1) <= numel(state.runs)
            number = numel(state.runs) + 1 - cells(1);
            dgo.internal.app.show(state, state.runs(number).problem, number);
        end
    case 'xmin'
        dgo.internal.app.showresult(state);
    case 'code'
        dgo.internal.app.showcode(state.runs(state.selected), state.selected);
    case {'workspace', 'csv'}
        dgo.internal.app.export(state, tag);
    case 'clear'
        state.runs = [];
        dgo.internal.app.showtable(state);
        dgo.internal.app.show(state, state.shown, 0);
    otherwise
        dgo.internal.app.readoptions(state);
end
end

function edit_problem(state, tag)
dgo.internal.app.fillproblem(state, tag);
dgo.internal.app.fillalgorithm(state);
problem = dgo.internal.app.readproblem(state);
if ~dgo.internal.app.issame(problem, state.shown)
    same = dgo.internal.app.runsof(state, problem);
    dgo.internal.app.show(state, problem, max([0, same]));
end
end
