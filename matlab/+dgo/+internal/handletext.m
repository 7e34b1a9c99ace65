function text = handletext(handle)
%HANDLETEXT The text of a function handle, in a form that REGEXP accepts.
text = dgo.internal.validtext(func2str(handle));
end
