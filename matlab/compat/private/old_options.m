function OPTS = old_options(given, defaults)
%OLD_OPTIONS Merge the GIVEN options into the DEFAULTS, with names in lower case.
%   An unknown option only causes a warning, because the original functions accepted it.

if ~isempty(given) && ~(isstruct(given) && isscalar(given))
    error('dgo:option', 'OPTS is %s: give one struct, as in struct(''maxevals'', 2000).', ...
        dgo.internal.inwords(given));
end
OPTS = defaults;
if isempty(given)
    return
end
known = [dgo.internal.request('options'), fieldnames(defaults)'];
for field = fieldnames(given)'
    name = lower(field{1});
    if ~any(strcmp(name, known))
        warning('dgo:option', 'OPTS.%s is not an option, and is ignored.', field{1});
    elseif ~isempty(given.(field{1}))
        OPTS.(name) = given.(field{1});
    end
end
end
