% The part of the check that needs Octave itself. The arguments are as for jdgo.mcheck.MCheck.
% Each listed function must exist, and each file must parse without a warning.
%
% Octave only

given = argv();
faults = {};

listed = regexp(regexprep(fileread(given{1}), '#[^\n]*', ''), '\S+', 'match');
for k = 1:numel(listed)
  [name, method] = strtok(listed{k}, '/');
  if isempty(method)
    found = exist(name) || ~isempty(which(name)); %#ok<EXIST>
  else
    found = ismember(method(2:end), methods(name));
  end
  if ~found
    faults{end + 1} = sprintf('%s: this Octave has no %s', given{1}, listed{k}); %#ok<SAGROW>
  end
end

% Octave's own .m files use its extensions, so only built-in functions may run from here on.
warning('on', 'Octave:language-extension');
for k = 2:numel(given)
  lastwarn('');
  try
    % evalc keeps the warning from being printed a second time.
    evalc('__parse_file__(given{k})');
    message = lastwarn();
  catch failure
    message = failure.message;
  end
  if ~isempty(message)
    faults{end + 1} = sprintf('%s: %s', given{k}, message); %#ok<SAGROW>
  end
end
warning('off', 'Octave:language-extension');

if ~isempty(faults)
  fprintf('%s\n', faults{:});
  exit(1);
end
