# The simulator of beam.awk, for Windows. Run: powershell -File beam.ps1 beam.in
param([string]$File)

$deck = @{}
foreach ($line in Get-Content $File | Where-Object { $_ -notmatch '^#' }) {
  $name, $value = -split $line
  $deck[$name] = [double]$value
}
$w, $h, $L, $F = $deck['width', 'height', 'length', 'load']
"beam: section $w by $h"
if ($h -gt 6 * $w) {
  [Console]::Error.WriteLine('beam: the section buckles sideways')
  exit 2
}
$mass = 7850 * $w * $h * $L
$stress = 6 * $F * $L / ($w * $h * $h)
$deflection = 4 * $F * $L * $L * $L / (210e9 * $w * $h * $h * $h)
# Inside a text, PowerShell writes a decimal point in every locale.
"RESULTS: $mass $($stress / 200e6 - 1) $($deflection / 0.01 - 1)"
'beam: done'
