@echo off
rem Runs Windlass. WINDLASS_JAVA_OPTS adds options for Java.
setlocal DisableDelayedExpansion

set "WINDLASS_JAVA="
if defined JAVA_HOME set "WINDLASS_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME for %%j in (java.exe) do set "WINDLASS_JAVA=%%~$PATH:j"
if not exist "%WINDLASS_JAVA%" (
  echo windlass: Java was not found. Install Java 17 or later, or correct JAVA_HOME. 1>&2
  exit /b 1
)

"%WINDLASS_JAVA%" "@%~dp0java.options" %WINDLASS_JAVA_OPTS% -cp "%~dp0..\lib\*" org.windlass.cli.Windlass %*
exit /b %ERRORLEVEL%
