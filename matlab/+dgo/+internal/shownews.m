function shownews(search)
%SHOWNEWS Print a search's pending output and warnings. If it has failed, raise its error.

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
        warning(news.warnings{k}.id, '%s', news.warnings{k}.text);
    end
end
end
