function [D, OPTS, monitor] = splitarguments(given)
%SPLITARGUMENTS D, OPTS and the output function, from a cell with D and OPTS in either order.

if numel(given) > 2
    error('dgo:arguments', ['There are too many inputs: give P, D and one struct of options, ' ...
        'as in struct(''maxevals'', 2000).']);
end
given(end + 1:2) = {[]};
if isstruct(given{1}) || (isempty(given{1}) && ~isstruct(given{2}))
    given = given([2 1]);
end
[D, OPTS] = given{:};
monitor = [];
if isstruct(OPTS) && isscalar(OPTS)
    names = fieldnames(OPTS);
    for k = reshape(find(strcmpi(names, 'outputfcn')), 1, [])
        if ~isempty(OPTS.(names{k}))
            monitor = dgo.internal.tohandle(OPTS.(names{k}));
            OPTS.(names{k}) = monitor;
        end
    end
    for k = reshape(find(strcmpi(names, 'prior')), 1, [])
        OPTS.(names{k}) = without_complex(OPTS.(names{k}));
    end
end
end

function prior = without_complex(prior)
% As in an evaluation, a complex output means that the point has no value.
if iscell(prior)
    prior = cellfun(@without_complex, prior, 'UniformOutput', false);
elseif isstruct(prior) && ~isscalar(prior)
    prior = without_complex(num2cell(prior));
elseif isstruct(prior)
    for name = {'f', 'g', 'h'}
        if isfield(prior, name{1}) && isnumeric(prior.(name{1})) && ~isreal(prior.(name{1}))
            prior.(name{1}) = dgo.internal.markcomplex(prior.(name{1}));
        end
    end
end
end
