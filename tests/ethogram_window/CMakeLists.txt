pugmark_tests(
  ethogram_window
  SOURCES first_ethogram_test.cpp learning_view_test.cpp scoring_test.cpp
  LINK pugmark_ethogram_window pugmark_formats pugmark_training pugmark_window Qt6::Network Qt6::Sql
  SUITES FirstEthogramTest LearningViewTest ScoringTest
  REALDATA RealScoresTest)
set_target_properties(test_ethogram_window PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
