# windows.ps1 INSTALLER   Installs it on this Windows computer, prints to the mock, and uninstalls it.
#Requires -Version 7.4
param([Parameter(Mandatory)] [string] $Installer)
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true

$folder = "$env:LOCALAPPDATA\Programs\guardbar"
$guardbar = "$folder\guardbar.exe"
$traces = @(
    $folder
    "$env:APPDATA\Microsoft\Windows\Start Menu\Programs\guardbar.lnk"
    'HKCU:\Software\Microsoft\Windows\CurrentVersion\Uninstall\guardbar'
)

# -Wait also waits for the copy of itself that the uninstaller starts.
function Invoke-Silently([string] $Program) {
    $process = Start-Process $Program -ArgumentList '/S' -Wait -PassThru
    if ($process.ExitCode -ne 0) { throw "$Program ended with status $($process.ExitCode)" }
}

if (Test-Path $folder) { throw 'guardbar is installed here already, and this would remove it' }
$work = New-Item -ItemType Directory (Join-Path $env:TEMP (New-Guid))
$env:GUARDBAR_CONFIG = "$work\config.toml"
$env:GUARDBAR_STATE_DIR = "$work\state"

Invoke-Silently (Resolve-Path $Installer)
foreach ($path in $traces + "$folder\about guardbar\THIRD-PARTY.txt") {
    if (-not (Test-Path $path)) { throw "the installer did not make $path" }
}

& $guardbar setup --printer "mock:$work\labels" --profile generic-58
& $guardbar print 471951200288
$label = & $guardbar inspect "$work\labels\label-0001.png" --json | ConvertFrom-Json
if ($label.code -ne '4719512002889') { throw "the label reads as $($label.code)" }

Invoke-Silently "$folder\uninstall.exe"
foreach ($path in $traces) {
    if (Test-Path $path) { throw "the uninstaller left $path" }
}
Remove-Item -Recurse $work
'the Windows installer works'
