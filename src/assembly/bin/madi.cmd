@echo off
rem Runs Madi from the folder above this script.
rem JAVA_HOME picks the JVM and JAVA_OPTS adds options to it.
setlocal
set "MADI_JAVA=java"
if defined JAVA_HOME set "MADI_JAVA=%JAVA_HOME%\bin\java"
rem Java's own warnings would go to standard output, among the results.
"%MADI_JAVA%" -Xlog:disable -Xlog:all=error:stderr %JAVA_OPTS% -cp "%~dp0..\lib\*" org.madinlp.cli.Main %*
exit /b %ERRORLEVEL%
