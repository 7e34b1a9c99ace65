function [printed, identifier, count] = warnings_of(action)
%WARNINGS_OF What ACTION() prints, the identifier of its last warning, and the number of warnings.

lastwarn('', '');
printed = evalc('action();');
[~, identifier] = lastwarn();
count = numel(regexpi(printed, 'warning: ')) - numel(strfind(printed, 'warning: called from'));
end
