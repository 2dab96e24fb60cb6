pugmark_library(
  commands
  SOURCES adapt_command.cpp analyze_command.cpp calibrate_command.cpp command.cpp command_line.cpp
          completion_command.cpp console.cpp convert_command.cpp distil_command.cpp ethogram_classifier_commands.cpp
          ethogram_command.cpp ethogram_options.cpp ethogram_postures_command.cpp ethogram_space_command.cpp
          evaluate_command.cpp filter_command.cpp fit_mesh_command.cpp gait_command.cpp help.cpp info_command.cpp
          jitter_command.cpp live_command.cpp man_page_command.cpp match_command.cpp measure_command.cpp
          measure_options.cpp models_command.cpp parser.cpp registry.cpp report_command.cpp sample_command.cpp
          submit_command.cpp train_command.cpp triangulate_command.cpp view_options.cpp
  PUBLIC pugmark_base
  PRIVATE pugmark_cluster pugmark_ethogram_jobs pugmark_ethogram_space pugmark_formats pugmark_jobs pugmark_labelsets
          pugmark_language pugmark_live pugmark_multiview_jobs pugmark_project pugmark_study pugmark_training pugmark_zoo
          CLI11::CLI11)
set_target_properties(pugmark_commands PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
# CLI11 is slow to compile and rarely changes, and nothing in this folder needs to be fast.
set_source_files_properties(parser.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_compile_options(pugmark_commands PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
