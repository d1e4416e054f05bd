; For Inno Setup 6. It installs for one user, and so needs no administrator.
[Setup]
AppId=org.cantaor
AppName=cantaor
AppVersion={#Version}
DefaultDirName={autopf}\cantaor
DisableProgramGroupPage=yes
PrivilegesRequired=lowest
ArchitecturesAllowed=x64
ArchitecturesInstallIn64BitMode=x64
ChangesEnvironment=yes
SetupIconFile=cantaor.ico
UninstallDisplayIcon={app}\cantaor.exe
OutputBaseFilename=cantaor-{#Version}-windows-x86_64
SolidCompression=yes

[Languages]
Name: "en"; MessagesFile: "compiler:Default.isl"
Name: "es"; MessagesFile: "compiler:Languages\Spanish.isl"

; An older release's jars would stay on the class path.
[InstallDelete]
Type: files; Name: "{app}\app\lib\*.jar"

[Files]
Source: "{#Image}\*"; DestDir: "{app}"; Flags: recursesubdirs ignoreversion overwritereadonly uninsremovereadonly

[Icons]
Name: "{autoprograms}\cantaor"; Filename: "{app}\cantaor.exe"

[Code]
procedure SetOnPath(Wanted: Boolean);
var
  Path, Folder: String;
begin
  Folder := ExpandConstant('{app}\app');
  if not RegQueryStringValue(HKCU, 'Environment', 'Path', Path) then Path := '';
  Path := ';' + Path + ';';
  StringChangeEx(Path, ';' + Folder + ';', ';', True);
  if Wanted then Path := Path + Folder + ';';
  StringChangeEx(Path, ';;', ';', True);
  RegWriteExpandStringValue(HKCU, 'Environment', 'Path', Copy(Path, 2, Length(Path) - 2));
end;

procedure CurStepChanged(Step: TSetupStep);
begin
  if Step = ssPostInstall then SetOnPath(True);
end;

procedure CurUninstallStepChanged(Step: TUninstallStep);
begin
  if Step = usUninstall then SetOnPath(False);
end;
