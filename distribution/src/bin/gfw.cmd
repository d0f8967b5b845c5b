@echo off
rem Runs GFW from this installation. JAVA_HOME picks the JVM, and GFW_JAVA_OPTS adds to its flags.
setlocal
for %%I in ("%~dp0..") do set "GFW_HOME=%%~fI"
set "GFW_JAVA=java"
if defined JAVA_HOME set "GFW_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%GFW_JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
echo gfw: Java 17 or later is needed; put it on PATH or set JAVA_HOME 1>&2
exit /b 1

:run
rem As in lib\memory.sh, a flag gives way to the user's own options. Files of options are not read here,
rem so with one of them every flag does.
set "GFW_COLLECTOR=-XX:+UseSerialGC"
set "GFW_CEILING=-XX:MaxRAMPercentage=80"
set "GFW_SIZES=-Xms96m -Xmn24m -XX:MinHeapFreeRatio=5 -XX:MaxHeapFreeRatio=20 -XX:-ShrinkHeapInSteps"
if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS if not defined _JAVA_OPTIONS if not defined GFW_JAVA_OPTS goto launch
set "GFW_FILES=@ XX:Flags= XX:VMOptionsFile="
call :mentions "%GFW_FILES% Use[GPZSE][a-zA-Z1]*GC AggressiveHeap" && set "GFW_COLLECTOR=" && set "GFW_SIZES="
call :mentions "%GFW_FILES% MaxRAMPercentage MaxRAMFraction" && set "GFW_CEILING="
call :mentions "Xm[sn] Xmx[0-9]*[0-9kKmM]\> HeapSize RAM NewSize NewRatio HeapFreeRatio" && set "GFW_SIZES="

:launch
"%GFW_JAVA%" "@%GFW_HOME%\lib\jvm.options" %GFW_COLLECTOR% %GFW_CEILING% %GFW_SIZES% %GFW_JAVA_OPTS% "-Dgfw.home=%GFW_HOME%" -jar "%GFW_HOME%\lib\launcher.jar" %*
exit /b %ERRORLEVEL%

:mentions
set | findstr /b /i "JAVA_TOOL_OPTIONS= JDK_JAVA_OPTIONS= _JAVA_OPTIONS= GFW_JAVA_OPTS=" | findstr /r %1 >nul
exit /b %ERRORLEVEL%
