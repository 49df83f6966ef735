@echo off
rem Runs arcless.jar, which lies beside this script.
rem JAVA_HOME chooses the Java, and ARCLESS_OPTS adds JVM flags, such as -Xmx4g.
setlocal
set "ARCLESS_JAVA=java"
if defined JAVA_HOME set "ARCLESS_JAVA=%JAVA_HOME%\bin\java.exe"
"%ARCLESS_JAVA%" -XX:-UsePerfData -XX:TieredStopAtLevel=1 %ARCLESS_OPTS% -jar "%~dp0arcless.jar" %*
exit /b %ERRORLEVEL%
