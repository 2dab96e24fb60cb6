pugmark_library(
  study
  SOURCES frame_table.cpp recordings.cpp
  PUBLIC pugmark_analysis pugmark_project
  PRIVATE pugmark_formats pugmark_video)
set_target_properties(pugmark_study PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(pugmark_study PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>) # The work is in the core.
