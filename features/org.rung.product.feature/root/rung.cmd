@echo off
rem Starts Rung's command line on a flat class path made of the product's bundles.
setlocal
set "PRODUCT=%~dp0."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED ^
  -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow ^
  -Dguice_bytecode_gen_option=DISABLED -Dguice_include_stack_traces=OFF ^
  -Dlog4j.provider=org.apache.logging.log4j.simple.internal.SimpleProvider -Dorg.apache.logging.log4j.simplelog.level=OFF ^
  "-Drung.product=%PRODUCT%" "-Drung.home=%PRODUCT%" ^
  %JAVA_OPTS% -cp "%PRODUCT%\plugins\*" org.rung.cli.internal.Main %*
exit /b %ERRORLEVEL%
