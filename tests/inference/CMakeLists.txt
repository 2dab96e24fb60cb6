pugmark_tests(
  inference
  SOURCES dots.cpp model_folder_test.cpp starter_test.cpp tracker_test.cpp
  LINK pugmark_training pugmark_formats
  SUITES ModelFolderTest StarterTest TrackerTest
  REALDATA StarterOnRealDataTest)
set_target_properties(test_inference PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
