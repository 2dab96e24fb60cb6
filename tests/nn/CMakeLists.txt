pugmark_tests(
  nn
  SOURCES learner_test.cpp parity_test.cpp placement_test.cpp seeded.cpp
  LINK pugmark_inference pugmark_checkpoint LibTorch::LibTorch
  SUITES LearnerTest ParityTest PlacementTest)
set_target_properties(test_nn PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(placement_test.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
