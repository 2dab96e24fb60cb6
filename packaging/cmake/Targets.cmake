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

# What most of the window's code and of the tests includes, precompiled once for all of them.
file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/common_headers.cpp" CONTENT "")
add_library(pugmark_common_headers OBJECT "${PROJECT_BINARY_DIR}/common_headers.cpp")
target_link_libraries(pugmark_common_headers PRIVATE Qt6::Widgets OpenCV::imgproc)
target_compile_options(pugmark_common_headers PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
target_precompile_headers(
  pugmark_common_headers PRIVATE <QApplication> <QBoxLayout> <QCheckBox> <QComboBox> <QDateTime> <QDir> <QFileDialog>
  <QFormLayout> <QJsonArray> <QJsonDocument> <QJsonObject> <QKeyEvent> <QLabel> <QLineEdit> <QListWidget> <QMainWindow>
  <QMenu> <QPainter> <QProcess> <QPushButton> <QRegularExpression> <QSettings> <QSpinBox> <QTableWidget> <QTemporaryDir>
  <QThread> <QTimer> <QToolButton> <opencv2/core.hpp> <opencv2/imgproc.hpp> <algorithm> <functional> <future> <map>
  <numbers> <random> <ranges> <set> <span>)

# pugmark_quick_to_build(TARGET) is for code that only wires things together or tests them. Optimising it would double
# the time of its build, and the work is done in the libraries that it calls.
function(pugmark_quick_to_build target)
  target_link_libraries(${target} PRIVATE Qt6::Widgets OpenCV::imgproc)
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0 -fPIC>)
  target_precompile_headers(${target} REUSE_FROM pugmark_common_headers)
endfunction()

# pugmark_tests(NAME SOURCES ... LINK ... SUITES ... [REALDATA ...]) builds test_NAME, one program
# for the folder, and gives CTest one test for each Qt Test class. REALDATA classes get the label `realdata`.
function(pugmark_tests name)
  cmake_parse_arguments(ARG "" "" "SOURCES;LINK;SUITES;REALDATA" ${ARGN})
  set(target test_${name})
  add_executable(${target} ${ARG_SOURCES})
  target_link_libraries(${target} PRIVATE pugmark_test_support ${ARG_LINK})
  set_target_properties(${target} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests/bin")
  pugmark_quick_to_build(${target})
  set_source_files_properties("${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/mocs_compilation.cpp" # It is empty.
                              PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
  foreach(suite IN LISTS ARG_SUITES ARG_REALDATA)
    add_test(NAME ${name}.${suite} COMMAND ${target} ${suite})
    set_tests_properties(${name}.${suite} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen TIMEOUT 600)
  endforeach()
  foreach(suite IN LISTS ARG_REALDATA)
    set_tests_properties(${name}.${suite} PROPERTIES LABELS realdata SKIP_REGULAR_EXPRESSION "real data is absent")
  endforeach()
endfunction()
