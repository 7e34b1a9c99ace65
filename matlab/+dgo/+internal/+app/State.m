classdef State < handle
%STATE The state of one window. It is a handle object, because Stop changes it during a run.

    properties
        figure
        % The controls and their labels, by tag; and the two axes, map and progress.
        ui = struct();
        labels = struct();
        % The lists of dgo.problems and dgo.algorithms.
        problems
        algorithms
        % The rounded texts that the window has put into fields. Until the user edits such a field,
        % the exact value applies.
        preset = struct();
        % Texts that are wrapped to the width of their control, by tag.
        texts = struct('description', '', 'idea', '', 'message', '', 'fault', '');
        % The tag of the control that the current error message or explanation refers to.
        noted = '';
        % The problem in the plots, the views offered for it, and its values on a grid.
        shown
        views
        gridded
        % Where the two plots go, in normalized units, and the size of their font.
        frames
        runs = [];
        selected = 0;
        running = false;
        stopping = false;
        closing = false;
        % The data of the live plots, which dgo.internal.app.showprogress updates.
        live
    end
end
