function package_in_matlab(archive)
%PACKAGE_IN_MATLAB Make the toolbox and the app with MATLAB's own packager. Never run by us.
%   PACKAGE_IN_MATLAB('dist/jdgo-1.1.0.zip') takes the zip of tools/package, and
%   writes jDGO.mltbx beside it (R2023a or later), and jDGO.mlappinstall (up to
%   R2024b: later releases package apps as toolboxes).
%
% MATLAB only

here = fileparts(mfilename('fullpath'));
found = dir(archive);
number = regexp(found.name, '\d+(\.\d+)+', 'match', 'once');
stage = tempname();
unzip(archive, stage);
folder = fullfile(stage, 'jdgo');
copyfile(fullfile(here, 'jdgo_app.m'), folder);

% With the same identifier, either toolbox upgrades the other.
guid = regexp(fileread(fullfile(here, 'mltbx', 'metadata', 'addonProperties.xml')), ...
    '(?<=GUID">)[^<]+', 'match', 'once');
options = matlab.addons.toolbox.ToolboxOptions(folder, guid);
options.ToolboxName = 'jDGO';
options.ToolboxVersion = number;
options.AuthorName = 'The jDGO authors';
options.Summary = 'DIRECT-type derivative-free global optimization';
options.MinimumMatlabRelease = 'R2017b';
options.ToolboxMatlabPath = {folder, fullfile(folder, 'compat')};
% dgo.internal.connect loads the jar, and the libraries beside it must stay off the class path.
options.ToolboxJavaPath = strings(0);
options.AppGalleryFiles = fullfile(folder, 'jdgo_app.m');
options.OutputFile = fullfile(found.folder, 'jDGO.mltbx');
matlab.addons.toolbox.packageToolbox(options);

if verLessThan('matlab', '25.1')
    package_app(fileread(fullfile(here, 'jDGO.prj')), folder, found.folder, number);
end
end

function package_app(project, folder, output, number)
listed = dir(folder);
names = setdiff({listed.name}, {'.', '..', 'jdgo_app.m'});
project = replace(project, {'@ROOT@', '@OUTPUT@', '@VERSION@', '@FILES@'}, ...
    {folder, output, number, sprintf('<file>${PROJECT_ROOT}/%s</file>', names{:})});
file = fopen(fullfile(folder, 'jDGO.prj'), 'w', 'n', 'UTF-8');
fprintf(file, '%s', project);
fclose(file);
matlab.apputil.package(fullfile(folder, 'jDGO.prj'));
end
