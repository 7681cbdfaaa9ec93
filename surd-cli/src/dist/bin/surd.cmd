@echo off
rem Runs surd on the Java in JAVA_HOME, or else on the one in PATH. SURD_OPTS holds options for Java.
setlocal
set "SURD_JAVA=java"
if defined JAVA_HOME set "SURD_JAVA=%JAVA_HOME%\bin\java"
"%SURD_JAVA%" -XX:+UseSerialGC -Xss16m %SURD_OPTS% -jar "%~dp0..\lib\surd-cli.jar" %*
exit /b %ERRORLEVEL%
