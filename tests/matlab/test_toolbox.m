function tests = test_toolbox()
% The .mltbx that tools/package has written to dist/. Run this alone, in a new MATLAB.
%
% MATLAB only
needs('MATLAB', 'add-ons');
tests = localfunctions();
end

function test_the_installed_toolbox_passes_the_selftest()
checkout = fileparts(fileparts(fileparts(mfilename('fullpath'))));
archive = dir(fullfile(checkout, 'dist', '*.mltbx'));
if isempty(archive)
  error('test:skipped', 'needs dist/*.mltbx: run tools/package');
end
rmpath(fullfile(checkout, 'matlab'));
added = matlab.addons.install(fullfile(archive.folder, archive.name));
remover = onCleanup(@() matlab.addons.uninstall(added.Identifier));
assert(exist('dPlor', 'file') == 2 && ~startsWith(which('DIRECT'), checkout));
dgo.selftest();
end
