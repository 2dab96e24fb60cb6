pugmark_tests(
  live
  SOURCES ../inference/dots.cpp program_test.cpp session_test.cpp source_test.cpp
  LINK pugmark_live_window pugmark_training
  SUITES LiveProgramTest LiveSessionTest LiveSourceTest)
set_target_properties(test_live PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
add_dependencies(test_live pugmark)
