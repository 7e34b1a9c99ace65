function fillmenu(menu, texts, values, preferred)
%FILLMENU Replace the entries of a menu, and select the first PREFERRED value among them.

[found, places] = ismember(preferred, values);
places = [places(found), 1];
set(menu, 'Value', 1);
set(menu, 'String', texts, 'UserData', values);
set(menu, 'Value', places(1));
end
