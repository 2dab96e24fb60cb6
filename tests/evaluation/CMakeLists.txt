pugmark_tests(
  evaluation
  SOURCES findings_test.cpp measures_test.cpp real_labels_test.cpp
  LINK pugmark_evaluation pugmark_formats
  SUITES FindingsTest MeasuresTest
  REALDATA RealLabelsTest)
set_target_properties(test_evaluation PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
