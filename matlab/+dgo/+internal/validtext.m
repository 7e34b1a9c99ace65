function text = validtext(text)
%VALIDTEXT Replace the bytes of a text that are not UTF-8, because Octave's REGEXP refuses them.
%   They come from files and programs in other encodings, such as a degree sign in Latin-1.

if any(text > 127) && dgo.internal.isoctave()
    text = feval('__u8_validate__', text);
end
end
