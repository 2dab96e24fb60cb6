pugmark_tests(
  top_down
  SOURCES ../nn/seeded.cpp ../training/drawn_labels.cpp learning_test.cpp new_network_test.cpp parity_test.cpp
  LINK pugmark_training pugmark_checkpoint pugmark_labelsets
  SUITES NewNetworkTest TopDownLearningTest TopDownParityTest)
set_target_properties(test_top_down PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
