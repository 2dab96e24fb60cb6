pugmark_library(
  multiview_jobs
  SOURCES board_inputs.cpp calibrate.cpp camera_names.cpp fit_mesh_job.cpp triangulate.cpp view_files.cpp
  PUBLIC pugmark_body pugmark_calibration pugmark_multiview
  PRIVATE pugmark_formats pugmark_study pugmark_video)
set_target_properties(pugmark_multiview_jobs PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(pugmark_multiview_jobs PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O1>) # The work is in the core.
