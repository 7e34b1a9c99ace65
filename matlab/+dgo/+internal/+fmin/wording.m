function wording = wording(problem, options, names, is_struct, shape)
%WORDING How dgo.internal.fmin.reword turns the names of dgo.solve into those of this call.
%   OPTIONS are those for dgo.solve, and NAMES maps each to the name that the caller used.
%   IS_STRUCT says that the caller gave one problem struct. WORDING.names has a row
%   {dgo.solve's name, the caller's} for each name, and WORDING.literal the caller's texts.
%   WORDING.call is for dgo.internal.fmin.advise; SHAPE is that of x.

pairs = {'OPTS.', 'options.'; 'OPTS', 'options'; 'D', '[lb, ub]'; 'a wider D', 'wider bounds'
    'x_min', 'x'; 'f_min', 'fval'
    'P.f', 'fun'; 'P.constraint', 'nonlcon'; 'P.model, ', ''; 'P.A', 'problem.Aineq'
    'P.b', 'problem.bineq'; 'P.Aeq', 'problem.Aeq'; 'P.beq', 'problem.beq'};
if is_struct
    pairs(7:8, 2) = {'problem.objective'; 'problem.nonlcon'};
end
pairs(end + (1:2), :) = {'P.dgo_objectives', pairs{7, 2}; 'P.residuals', pairs{7, 2}};
for name = fieldnames(names)'
    pairs(end + 1, :) = {['OPTS.' name{1}], ['options.' names.(name{1})]}; %#ok<AGROW>
    % These options are also ordinary words in the messages.
    if ~any(strcmp(name{1}, {'integers', 'journal', 'parallel', 'vectorized', 'samples', ...
            'prior', 'values', 'categories'}))
        pairs(end + 1, :) = {name{1}, names.(name{1})}; %#ok<AGROW>
    end
end
for pair = {'x0', 'integers'; 'problem.x0', 'problem.intcon'}
    if ~isfield(names, pair{1})
        pairs(end + 1, :) = {['OPTS.' pair{1}], pair{2}}; %#ok<AGROW>
    end
end
if ~isfield(names, 'categories')
    pairs(end + 1, :) = {'or OPTS.categories ', ''};
end
if isfield(options, 'prior') && ~isfield(names, 'prior')
    pairs = [pairs; strcat('OPTS.prior', {''; '.g'; '.h'}), ...
        strcat('options.InitialPoints', {''; '.Ineq'; '.Eq'})];
end
is_scalar = @(name) prod(shape) > 1 && isscalar(dgo.internal.option(problem, name, []));
wording.call = struct('owner', repmat('problem.', 1, is_struct), 'names', names, ...
    'shape', shape, 'scalar', [is_scalar('lb'), is_scalar('ub')]);
texts = [struct2cell(problem); struct2cell(options); {pwd()}];
texts = texts(cellfun(@(text) (ischar(text) && isrow(text)) ...
    || (isa(text, 'string') && isscalar(text)), texts));
wording.names = pairs;
wording.literal = cellfun(@(text) dgo.internal.validtext(char(text)), texts, ...
    'UniformOutput', false);
end
