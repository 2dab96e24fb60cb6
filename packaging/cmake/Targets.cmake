# How a folder becomes a library or a test program.

# pugmark_library(NAME SOURCES ... [PUBLIC ...] [PRIVATE ...] [PRECOMPILE ...] [MOC]) defines pugmark_NAME.
function(pugmark_library name)
  cmake_parse_arguments(ARG "MOC" "" "SOURCES;PUBLIC;PRIVATE;PRECOMPILE" ${ARGN})
  set(target pugmark_${name})
  add_library(${target} STATIC ${ARG_SOURCES})
  target_include_directories(${target} PUBLIC "${PROJECT_SOURCE_DIR}")
  target_link_libraries(${target} PUBLIC ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
  set_target_properties(${target} PROPERTIES AUTOMOC ${ARG_MOC})
  if(ARG_PRECOMPILE)
    target_precompile_headers(${target} PRIVATE ${ARG_PRECOMPILE})
  endif()
endfunction()

# pugmark_tests(NAME SOURCES ... LINK ... SUITES ... [REALDATA ...] [PRECOMPILE ...]) builds test_NAME, one program
# for the folder, and gives CTest one test for each Qt Test class. REALDATA classes get the label `realdata`.
function(pugmark_tests name)
  cmake_parse_arguments(ARG "" "" "SOURCES;LINK;SUITES;REALDATA;PRECOMPILE" ${ARGN})
  set(target test_${name})
  add_executable(${target} ${ARG_SOURCES})
  target_link_libraries(${target} PRIVATE pugmark_test_support ${ARG_LINK})
  set_target_properties(${target} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests/bin")
  target_precompile_headers(${target} PRIVATE <QTest> <QTemporaryDir> ${ARG_PRECOMPILE})
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE -O0) # Halves the time to build them; the work is in the libraries.
  endif()
  foreach(suite IN LISTS ARG_SUITES ARG_REALDATA)
    add_test(NAME ${name}.${suite} COMMAND ${target} ${suite})
    set_tests_properties(${name}.${suite} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen TIMEOUT 600)
  endforeach()
  foreach(suite IN LISTS ARG_REALDATA)
    set_tests_properties(${name}.${suite} PROPERTIES LABELS realdata SKIP_REGULAR_EXPRESSION "real data is absent")
  endforeach()
endfunction()
