pugmark_library(
  study
  SOURCES figure_svg.cpp frame_table.cpp html.cpp measure_sets.cpp recordings.cpp report.cpp report_section.cpp
          study_table.cpp
  PUBLIC pugmark_ethogram pugmark_project
  PRIVATE pugmark_formats pugmark_scores pugmark_video)
set_target_properties(pugmark_study PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(pugmark_study PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>) # The work is in the core.
