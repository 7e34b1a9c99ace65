function P = sumofsquares(P)
%SUMOFSQUARES Replace P.residuals by P.f, their sum of squares, for code that needs one value.

if ~isstruct(P) || ~isscalar(P) || ~isfield(P, 'residuals')
    return
end
residuals = dgo.internal.tohandle(P.residuals);
if isa(residuals, 'function_handle')
    P = rmfield(P, 'residuals');
    if ~isfield(P, 'f') || isempty(P.f)
        P.f = @(x) sum(dgo.internal.markcomplex(reshape(residuals(x), [], 1)).^2);
    end
end
end
