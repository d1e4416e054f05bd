@echo off
rem Runs cantaor from a package, an archive, or a clone, which it builds when the sources change.
setlocal
set "CANTAOR_HOME=%~dp0"
set "CANTAOR_BUILD=%CANTAOR_HOME%."
set "CANTAOR_JAVA=java"
if defined JAVA_HOME set "CANTAOR_JAVA=%JAVA_HOME%\bin\java"
if exist "%CANTAOR_HOME%cantaor.cfg" set "CANTAOR_JAVA=%CANTAOR_HOME%..\runtime\bin\java"
if not exist "%CANTAOR_HOME%pom.xml" goto run

set "CANTAOR_BUILD=%CANTAOR_HOME%target\quick"
if not exist "%CANTAOR_BUILD%\built" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:CANTAOR_HOME; $built = (Get-Item target\quick\built).LastWriteTime; if (@(Get-Item pom.xml, demo\solea.wav) + @(Get-ChildItem src\main -Recurse) | Where-Object LastWriteTime -gt $built) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo cantaor: building (the first time, Maven downloads the libraries) 1>&2
if exist "%CANTAOR_BUILD%" rmdir /s /q "%CANTAOR_BUILD%"
call mvn -B -q -Dquick -f "%CANTAOR_HOME%pom.xml" package <nul 1>&2
if errorlevel 1 (
  echo cantaor: the build failed. It needs Maven, a JDK, 17 or later, and once the network 1>&2
  exit /b 1
)
type nul >"%CANTAOR_BUILD%\built"

:run
set "CANTAOR_STUDIO="
if "%~1"=="studio" set CANTAOR_STUDIO="@%CANTAOR_HOME%native-config\studio.options"
"%CANTAOR_JAVA%" "@%CANTAOR_HOME%native-config\jvm.options" %CANTAOR_STUDIO% %CANTAOR_JAVA_OPTIONS% -cp "%CANTAOR_BUILD%\lib\*" org.cantaor.cli.Main %*
exit /b %errorlevel%
