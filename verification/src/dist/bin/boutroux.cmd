@echo off
rem Starts Boutroux. JAVA_HOME chooses the Java; BOUTROUX_OPTS adds options for it, such as -Xmx8g.
setlocal
set "BOUTROUX_JAVA=java"
if defined JAVA_HOME set "BOUTROUX_JAVA=%JAVA_HOME%\bin\java.exe"
"%BOUTROUX_JAVA%" -XX:+UseSerialGC -Xms64m -Xmn32m -XX:-UsePerfData -Djava.awt.headless=true -Dboutroux.ascii=true %BOUTROUX_OPTS% -jar "%~dp0..\lib\boutroux.jar" %*
exit /b %ERRORLEVEL%
