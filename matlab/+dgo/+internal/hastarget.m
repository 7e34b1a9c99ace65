function yes = hastarget(OPTS)
%HASTARGET Whether OPTS.testflag is set. Java validates the value.
flag = dgo.internal.option(OPTS, 'testflag', 0);
yes = isequal(flag, 1) || any(strcmpi(flag, {'on', 'true', 'yes'}));
end
