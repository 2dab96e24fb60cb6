pugmark_library(
  cluster
  SOURCES gather.cpp resources.cpp script.cpp slurm.cpp study_file.cpp study_state.cpp submit.cpp
  PUBLIC pugmark_jobs
  PRIVATE pugmark_study pugmark_zoo)
set_target_properties(pugmark_cluster PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(pugmark_cluster PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>) # It waits for Slurm and the disk.
