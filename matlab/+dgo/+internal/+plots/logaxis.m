function logaxis(ax, name, values)
%LOGAXIS Make the axis NAME ('X' or 'Y') logarithmic, with powers of 10 around VALUES as limits.

values = values(values > 0 & isfinite(values));
if isempty(values)
    values = 1;
end
low = floor(log10(min(values)));
high = floor(log10(max(values))) + 1;
set(ax, [name 'Lim'], 10 .^ [low high], [name 'Scale'], 'log', [name 'MinorGrid'], 'off', ...
    [name 'MinorTick'], 'off', [name 'Tick'], 10 .^ (low:ceil((high - low) / 7):high));
end
