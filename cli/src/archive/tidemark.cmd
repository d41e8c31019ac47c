@echo off
rem Runs the tidemark command on Windows.
rem
rem   JAVA_HOME  the JDK to use, 17 or newer; else the java on the PATH
rem   JAVA_OPTS  options for the JVM, which override the ones chosen here
setlocal DisableDelayedExpansion

set "tm_home=%~dp0.."
set "tm_java=java.exe"
if defined JAVA_HOME set "tm_java=%JAVA_HOME:"=%\bin\java.exe"

set "tm_version="
for /f "tokens=4" %%v in ('call "%tm_java%" -fullversion 2^>^&1 ^| findstr /c:"full version"') do set "tm_version=%%~v"
if not defined tm_version goto no_java
for /f "delims=.+-" %%v in ("%tm_version%") do set "tm_major=%%v"
if %tm_major% LSS 17 goto old_java

set "tm_options=-Xlog:disable -Xlog:all=warning,cds*=off:stderr -XX:+DisplayVMOutputToStderr -XX:InlineSmallCode=1000 -XX:-UsePerfData"
if not defined JAVA_OPTS if not defined JDK_JAVA_OPTIONS if not defined JAVA_TOOL_OPTIONS set "tm_options=%tm_options% -XX:+UseSerialGC"
if %tm_major% GEQ 24 set "tm_options=%tm_options% --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"

set "tm_classpath=%tm_home%\tidemark-cli.jar;%tm_home%\lib\*"
set "tm_flink="

rem cmd splits words at "=" too, so --runner=flink is two words here. %* stays as it was typed.
:next_word
if "%~1"=="" if "%~2"=="" goto run
if "%~1"=="--" goto run
if "%~1"=="--cluster" goto add_flink
if "%~1"=="--runner" if /i "%~2"=="flink" goto add_flink
shift /1
goto next_word

:add_flink
set "tm_flink=%tm_home%\lib\flink\*"
set "tm_classpath=%tm_classpath%;%tm_flink%"

:run
"%tm_java%" %tm_options% %JAVA_OPTS% -cp "%tm_classpath%" "-Dtidemark.flink=%tm_flink%" "-Dtidemark.supplied=%tm_home%\lib\supplied" dev.tidemark.cli.Tidemark %*
exit /b %ERRORLEVEL%

:no_java
echo tidemark: cannot find "%tm_java%". Install a JDK 17 or newer, or point JAVA_HOME at one. 1>&2
exit /b 1

:old_java
echo tidemark: "%tm_java%" is Java %tm_version%, which is too old. Install a JDK 17 or newer, or point JAVA_HOME at one. 1>&2
exit /b 1
