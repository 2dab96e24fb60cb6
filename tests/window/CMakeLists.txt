pugmark_tests(
  window
  SOURCES analyze_window_test.cpp labelling_test.cpp models_page_test.cpp opening_test.cpp project_window_test.cpp
          audit_test.cpp random_actions_test.cpp shell_test.cpp
  LINK pugmark_formats pugmark_training pugmark_window Qt6::Network
  SUITES AnalyzeWindowTest LabellingTest ModelsPageTest OpeningTest ProjectWindowTest
         AuditTest RandomActionsTest ShellTest)
set_target_properties(test_window PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
