function shownews(search, wording)
%SHOWNEWS Print a search's pending output and warnings. If it has failed, raise its error.
%   WORDING is optional: see dgo.internal.fmin.reword.

news = dgo.internal.receive(search.news());
if ~dgo.internal.isoctave()
    % MATLAB's window treats a carriage return as a new line, so erase with backspaces.
    fprintf('%s', [repmat(char(8), 1, news.erase) news.text]);
elseif ~isempty(news.text)
    fprintf('%s', [repmat(char(13), 1, news.erase > 0) news.text]);
    fflush(stdout); % Octave only
end
if ~isempty(news.warnings)
    before = warning('off', 'backtrace');
    restore = onCleanup(@() warning(before.state, 'backtrace'));
    for k = 1:numel(news.warnings)
        text = news.warnings{k}.text;
        if nargin > 1 && ~isempty(wording)
            text = dgo.internal.fmin.reword(text, wording);
        end
        warning(news.warnings{k}.id, '%s', text);
    end
end
end
