pugmark_tests(
  study
  SOURCES measure_commands_test.cpp report_test.cpp
  LINK pugmark_formats pugmark_scores pugmark_study
  SUITES MeasureCommandsTest ReportTest)
set_target_properties(test_study PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
add_dependencies(test_study pugmark)
