function tests = test_toolbox()
% The .mltbx that tools/package has written to dist/. It needs a MATLAB that has loaded no jDGO.
%
% MATLAB only
needs('MATLAB', 'add-ons');
tests = localfunctions();
end

function test_the_installed_toolbox_passes_the_selftest()
checkout = fileparts(fileparts(fileparts(mfilename('fullpath'))));
archive = dir(fullfile(checkout, 'dist', '*.mltbx'));
assert(isscalar(archive), 'dist/ must hold one .mltbx: run tools/package.');
rmpath(fullfile(checkout, 'matlab'));
added = matlab.addons.install(fullfile(archive.folder, archive.name));
remover = onCleanup(@() matlab.addons.uninstall(added.Identifier));
assert(exist('dPlor', 'file') == 2 && ~startsWith(which('DIRECT'), checkout));
dgo.selftest();
end
