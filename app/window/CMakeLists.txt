pugmark_library(
  window
  MOC
  SOURCES analysis_job.cpp analyze_panel.cpp analyze_workspace.cpp appearance.cpp background.cpp expert_settings.cpp
          frame_source.cpp job_queue.cpp launch.cpp main_window.cpp model_library.cpp models_page.cpp opening.cpp
          result_panel.cpp results.cpp session.cpp sidebar.cpp video_document.cpp
  PUBLIC pugmark_jobs pugmark_widgets pugmark_zoo
  PRIVATE pugmark_commands pugmark_formats pugmark_training)
set_target_properties(pugmark_window PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
# This folder only wires things together, and optimising it would only lengthen the build.
target_compile_options(pugmark_window PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
