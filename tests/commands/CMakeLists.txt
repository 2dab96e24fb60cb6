pugmark_tests(
  commands
  SOURCES analyze_job_test.cpp commands_test.cpp inputs_test.cpp program_test.cpp view_commands_test.cpp
  LINK pugmark_commands pugmark_jobs pugmark_checkpoint pugmark_calibration pugmark_formats pugmark_project pugmark_zoo
       Qt6::Network
  SUITES AnalyzeJobTest CommandsTest InputsTest ProgramTest ViewCommandsTest)
set_target_properties(test_commands PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
add_dependencies(test_commands pugmark)
