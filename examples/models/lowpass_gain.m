function gain = lowpass_gain(x, bandwidth, s)
%LOWPASS_GAIN The gain of an active low-pass filter at the complex frequencies S.
%   X is [R1 R2 R3 C1 C2 topology]. Topology 1 is multiple feedback, and 2 is Sallen and
%   Key's, which has no R3. The amplifier is an integrator with this gain-bandwidth product.

[r1, r2, r3, c1, c2] = deal(x(1), x(2), x(3), x(4), x(5));
if x(6) == 1
    passive = [r1 * r2 * c1 * c2, c2 * (r1 + r2 + r1 * r2 / r3), r1 / r3];
else
    passive = [r1 * r2 * c1 * c2, c2 * (r1 + r2), 1];
end
lagging = passive + [0, r1 * c1, x(6) == 1];
gain = 1 ./ (polyval(passive, s) + s / (2 * pi * bandwidth) .* polyval(lagging, s));
end
