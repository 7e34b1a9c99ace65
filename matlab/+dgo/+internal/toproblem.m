function P = toproblem(P)
%TOPROBLEM Replace the recipes in a problem from Java by function handles.
P.f = dgo.internal.javahandle(P.f, 1);
P.constraint = dgo.internal.javahandle(P.constraint, 2);
if isfield(P, 'residuals')
    P.residuals = dgo.internal.javahandle(P.residuals, 4);
end
end
