function value = chosen(menu)
%CHOSEN The value of the selected entry of a menu.

values = get(menu, 'UserData');
value = values{get(menu, 'Value')};
end
