pugmark_tests(
  training
  SOURCES drawn_labels.cpp scenes_test.cpp train_test.cpp
  LINK pugmark_training
  SUITES ScenesTest TrainTest)
set_target_properties(test_training PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
