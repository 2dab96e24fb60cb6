pugmark_tests(
  review
  SOURCES evaluate_command_test.cpp review_window_test.cpp
  LINK pugmark_commands pugmark_figures pugmark_formats pugmark_review_window pugmark_training
  SUITES EvaluateCommandTest ReviewWindowTest)
set_target_properties(test_review PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
