classdef Search < handle
    %SEARCH A search that you drive yourself: ask for points, then tell their values.
    %   For objectives that are experiments or cluster jobs:
    %
    %     s = dgo.Search('DIRECT_GL', D, OPTS);
    %     while ~s.done()
    %         X = s.ask();          % a column for each point
    %         s.tell(measure(X));   % a value for each; NaN if it has none
    %     end
    %     [f_min, x_min, history, info] = s.result();
    %
    %   D and OPTS are those of dgo.solve. With OPTS.journal, the same call
    %   resumes the search later, also in another session.
    %
    %   s.ask() returns the same points until you tell their values. For an
    %   algorithm that takes constraints, s.tell(F, G, H) also passes g <= 0 and
    %   h = 0, a column for each point. Before the end, s.result() returns the
    %   best so far. s.close(), or clearing s, ends the search and unlocks its
    %   journal. A wrong call raises an error and leaves the search unchanged.
    %
    %   For a fit, set OPTS.residuals to their number, and tell a column of
    %   residuals for each point.
    %
    %   To keep several workers busy, set OPTS.maxpending. [X, ID] = s.ask(K) then
    %   gives up to K new points, or none while the search must wait for values.
    %   s.tell(F, 'id', ID) or s.tell(F, G, H, 'id', ID) takes any of them, in any
    %   order. The order does not change the result.
    %
    %   See also dgo.solve, dgo.readjournal.

    properties (Access = private)
        search
        monitor
        ended = false
        closed = false
        % The points of the latest ask, and whether tell has warned about receiving them.
        points
        warned = false
    end

    methods
        function s = Search(algorithm, varargin)
            if nargin < 2
                error('dgo:arguments', 'Give an algorithm and bounds: dgo.Search(algorithm, D).');
            elseif isa(algorithm, 'function_handle')
                algorithm = dgo.internal.solvername(algorithm);
            end
            dgo.internal.connect();
            [D, OPTS, s.monitor] = dgo.internal.splitarguments(varargin);
            call = dgo.internal.pack({algorithm, D, OPTS, dgo.internal.hostfolders()});
            s.search = javaObject('jdgo.bridge.HostAskTell');
            dgo.internal.receive(javaMethod('start', s.search, call));
            s.advance();
        end

        function yes = done(s)
            %DONE Whether the search has ended.
            s.advance();
            yes = s.ended;
        end

        function [X, id] = ask(s, varargin)
            %ASK The points to evaluate next, as columns, and their ids.
            %   s.ask() gives all that wait for a value, and s.ask(K) up to K new ones.
            if nargin > 2
                error('dgo:search', 'Give at most the number of points: s.ask(k).');
            end
            s.advance();
            asked = dgo.internal.receive(javaMethod('ask', s.search, dgo.internal.pack(varargin)));
            [X, id] = asked{:};
            s.points = X;
        end

        function tell(s, varargin)
            %TELL Give the values F of the asked points, and any constraints G and H.
            %   With 'id' and ID at the end, they belong to the points of those ids.
            id = {};
            if nargin > 3 && ~isnumeric(varargin{end - 1}) && strcmpi(varargin{end - 1}, 'id')
                id = varargin(end);
                varargin(end - 1:end) = [];
            end
            if isempty(varargin) || numel(varargin) > 3
                error('dgo:search', 'Give the values, and any constraints: s.tell(F, G, H).');
            end
            s.advance();
            varargin(end + 1:3) = {[]};
            s.warn_of_points(varargin{1:2});
            for k = find(cellfun(@(value) isnumeric(value) && ~isreal(value), varargin))
                varargin{k} = dgo.internal.markcomplex(varargin{k});
            end
            dgo.internal.receive(javaMethod('tell', s.search, dgo.internal.pack([varargin, id])));
            s.advance();
        end

        function [f_min, x_min, history, info] = result(s)
            %RESULT The outputs of dgo.solve; before the end, the best so far.
            s.advance();
            outputs = dgo.internal.receive(javaMethod('result', s.search, 4));
            [f_min, x_min, history, info] = outputs{:};
        end

        function close(s)
            %CLOSE End the search and unlock its journal. s.result() still works.
            if ~s.closed && ~isempty(s.search)
                javaMethod('close', s.search);
            end
            s.closed = true;
            s.ended = true;
        end

        function delete(s)
            close(s);
        end
    end

    methods (Access = private)
        function warn_of_points(s, F, G)
            % Other libraries take tell(X, F). With one variable, that has the sizes of tell(F, G).
            if ~s.warned && ~isempty(G) && isrow(s.points) && isnumeric(F) ...
                    && isequal(F(:), s.points(:))
                warning('dgo:search', ['The first input of tell equals the asked points, but ' ...
                    'is taken as their values, and the second as constraints. Call s.tell(F) ' ...
                    'or s.tell(F, G), without the points.']);
                s.warned = true;
            end
        end

        function advance(s)
            % Wait until the search needs values or has ended. Short waits let Ctrl-C through.
            while ~s.ended
                message = javaMethod('step', s.search);
                s.ended = message(2) == 3;
                if message(3)
                    dgo.internal.shownews(s.search);
                end
                if message(2) == 1
                    return
                elseif message(2) == 2
                    dgo.internal.checkstop(s.search, s.monitor, message);
                end
            end
        end
    end
end
