function lines = wrap(text, width, most)
%WRAP Break a text into at most MOST lines of WIDTH pixels, at a font size of 12 pixels.
%   Octave's controls do not wrap text. A character is assumed to be 6.5 pixels wide, the
%   average of a wide font.

letters = floor(width / 6.5);
lines = regexp(regexprep(text, '\s+', ' '), ...
    sprintf('\\S.{0,%d}(?= |$)|\\S{%d}', letters - 1, letters), 'match');
if numel(lines) > most
    lines = lines(1:most);
    if most > 0
        lines{end} = [regexp(lines{end}, sprintf('^.{0,%d}', letters - 3), 'match', 'once') '...'];
    end
end
end
