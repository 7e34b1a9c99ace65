@echo off
rem The command line of jDGO on Windows, from the zip or from a checkout that has been built.
rem Usage: jdgo solve, jdgo bench or jdgo list. JAVA_OPTS goes to Java, as in -Xmx8g.
setlocal
set "JDGO_JAR=%~dp0jdgo-cli.jar"
if not exist "%JDGO_JAR%" set "JDGO_JAR=%~dp0..\java\app\target\jdgo-cli.jar"
if not exist "%JDGO_JAR%" (
  echo jdgo-cli.jar is missing. Build it with: mvn -q -DskipTests package 1>&2
  exit /b 1
)
set "JDGO_JAVA=java"
if defined JAVA_HOME set "JDGO_JAVA=%JAVA_HOME%\bin\java"
"%JDGO_JAVA%" %JAVA_OPTS% -jar "%JDGO_JAR%" %*
exit /b %ERRORLEVEL%
