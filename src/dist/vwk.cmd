@echo off
rem Runs vwk from an unpacked release. See docs\install.md.
setlocal DisableDelayedExpansion
set "VWK_JAVA=java"
if defined JAVA_HOME set "VWK_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%VWK_JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
echo vwk: Java is missing; install version 17 or later, or correct JAVA_HOME 1>&2
exit /b 2

:run
"%VWK_JAVA%" -XX:+UseSerialGC -XX:NewSize=16m -XX:-UsePerfData -Xlog:disable %VWK_OPTS% -cp "%~dp0..\lib\*" org.vwk.cli.Main %*
exit /b %ERRORLEVEL%
