function OPTS = checktarget(P, OPTS)
%CHECKTARGET Turn OPTS.testflag off, with a warning, if the problem does not know its minimum.
%   The files of DIRECTGOLib give an unknown minimum as -Inf.

if ~isscalar(P) || ~isnumeric(P.globalmin) || ~isscalar(P.globalmin) || isfinite(P.globalmin) ...
        || ~dgo.internal.hastarget(OPTS) || ~isempty(dgo.internal.option(OPTS, 'globalmin', []))
    return
end
warning('dgo:target', ['The problem gives its minimum as %g, which means that it is not known. ' ...
    'So OPTS.testflag is ignored, and the search runs without a target.'], P.globalmin);
names = fieldnames(OPTS);
OPTS = rmfield(OPTS, names(strcmpi(names, 'testflag')));
end
