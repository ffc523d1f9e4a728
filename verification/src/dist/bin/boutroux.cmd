@echo off
rem Starts Boutroux. JAVA_HOME chooses the Java; BOUTROUX_OPTS adds options for it, such as -Xmx8g.
setlocal
rem Windows would otherwise run a java.bat or java.exe from the working folder, which someone may have sent.
set "NoDefaultCurrentDirectoryInExePath=1"
set "BOUTROUX_JAVA=java"
if defined JAVA_HOME set "BOUTROUX_JAVA=%JAVA_HOME%\bin\java.exe"
rem Java chooses the collector. A user who gives Java any options chooses the heap too.
set "BOUTROUX_HEAP=-XX:MaxRAMPercentage=70"
for %%v in (JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS BOUTROUX_OPTS) do if defined %%v set "BOUTROUX_HEAP="
"%BOUTROUX_JAVA%" %BOUTROUX_HEAP% -XX:-UsePerfData -Djava.awt.headless=true -Dboutroux.ascii=true %BOUTROUX_OPTS% -jar "%~dp0..\lib\boutroux.jar" %*
exit /b %ERRORLEVEL%
