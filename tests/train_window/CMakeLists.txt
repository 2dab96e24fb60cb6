pugmark_tests(
  train_window
  SOURCES ../training/drawn_labels.cpp point_table_test.cpp train_workspace_test.cpp
  LINK pugmark_labelsets pugmark_train_window Qt6::Network
  SUITES PointTableTest TrainWorkspaceTest)
set_target_properties(test_train_window PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
