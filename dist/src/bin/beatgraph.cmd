@echo off
rem Runs the JVM, with the options in conf and those in BEATGRAPH_OPTS. For Windows.
setlocal DisableDelayedExpansion
set "base=%~dp0.."
set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%java%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo beatgraph: running needs Java, 17 or newer, on the PATH or in JAVA_HOME 1>&2
exit /b 1

:run
set "live="
if "%~1"=="play" set live="@%base%\conf\live.options"
if "%~1"=="view" set live="@%base%\conf\live.options"
"%java%" "@%base%\conf\jvm.options" %live% %BEATGRAPH_OPTS% -cp "%base%\lib\*" beatgraph.runner.Main %*
exit /b %errorlevel%
