@echo off
rem Runs arcless.jar, which lies beside this script.
rem JAVA_HOME chooses the Java, and ARCLESS_OPTS adds JVM flags, such as -Xmx4g.
setlocal DisableDelayedExpansion
set "ARCLESS_HOME=%~dp0"
if "%ARCLESS_HOME:;=%"=="%ARCLESS_HOME%" goto find
echo arcless: Java cannot load a jar from "%ARCLESS_HOME%", because that name has a semicolon; move it 1>&2
exit /b 2

:find
set "ARCLESS_JAVA=java"
if not defined JAVA_HOME goto run
set "ARCLESS_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%ARCLESS_JAVA%" goto run
echo arcless: JAVA_HOME is wrong: there is no "%ARCLESS_JAVA%"; correct it or unset it 1>&2
exit /b 2

:run
rem Java's own arguments lose every letter that is not in the code page, but its environment does not.
set ARCLESS_ARGUMENTS=%*
set "ARCLESS_FLAGS=-XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:TieredStopAtLevel=1"
"%ARCLESS_JAVA%" %ARCLESS_FLAGS% %ARCLESS_OPTS% -jar "%~dp0arcless.jar"
set "ARCLESS_STATUS=%ERRORLEVEL%"
if "%ARCLESS_STATUS%"=="0" exit /b 0
if "%ARCLESS_STATUS%"=="2" exit /b 2

rem Status 1 means "something is left to convert", but a Java that is missing or cannot start gives it too.
"%ARCLESS_JAVA%" %ARCLESS_FLAGS% %ARCLESS_OPTS% --dry-run -jar "%~dp0arcless.jar" <nul >nul 2>&1
if "%ERRORLEVEL%"=="0" exit /b %ARCLESS_STATUS%
echo arcless: Java cannot start; install version 17 or later, and check JAVA_HOME and ARCLESS_OPTS 1>&2
exit /b 2
