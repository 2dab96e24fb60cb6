pugmark_library(
  ethogram_jobs
  SOURCES frame_maps.cpp scored_inputs.cpp
  PUBLIC pugmark_ethogram_learning pugmark_study
  PRIVATE pugmark_formats pugmark_scores)
set_target_properties(pugmark_ethogram_jobs PROPERTIES UNITY_BUILD ON)
target_compile_options(pugmark_ethogram_jobs PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>) # The work is in the core.
