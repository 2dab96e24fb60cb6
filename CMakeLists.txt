cmake_minimum_required(VERSION 3.25)
project(Pugmark VERSION 0.1.0 LANGUAGES C CXX)

option(PUGMARK_WERROR "Treat compiler warnings as errors" OFF)
option(PUGMARK_TESTS "Build the tests" ON)

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/packaging/cmake")
include(Toolchain)
include(Dependencies)
include(Targets)

foreach(folder base pose video formats project proofing zoo checkpoint kernels nn nn/top_down nn/whole_frame inference
               live labelsets evaluation training figure analysis ethogram multiview body)
  add_subdirectory(core/${folder})
endforeach()
add_subdirectory(resources)
add_subdirectory(translations)
add_subdirectory(widgets)
add_subdirectory(widgets/figures)
add_subdirectory(app)
add_subdirectory(packaging)

if(PUGMARK_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
