classdef Notes < handle
    %NOTES What dgo.internal.encodebatch tells a search about errors, kept for a worker's reply.

    properties
        % A pair {index, message} for each point that failed and is skipped.
        skipped = {}
        % The answers that came before an error that ends the search.
        told = [0; 0; 0]
    end

    methods
        function fail(notes, index, packed)
            notes.skipped{end + 1} = {index, dgo.internal.receive(packed)};
        end

        function step(notes, told)
            notes.told = told;
        end
    end
end
