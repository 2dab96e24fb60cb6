pugmark_tests(
  training
  SOURCES ../nn/seeded.cpp adapt_test.cpp conversion_test.cpp distil_test.cpp drawn_labels.cpp lesson_test.cpp
          real_matching_test.cpp scenes_test.cpp train_test.cpp
  LINK pugmark_training pugmark_checkpoint pugmark_labelsets
  SUITES AdaptTest ConversionTest DistilTest LessonTest ScenesTest TrainTest
  REALDATA RealMatchingTest)
set_target_properties(test_training PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
