pugmark_tests(
  cluster
  SOURCES cluster_dialog_test.cpp submit_test.cpp
  LINK pugmark_commands pugmark_training pugmark_window Qt6::Network
  SUITES ClusterDialogTest SubmitTest)
set_target_properties(test_cluster PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
add_dependencies(test_cluster pugmark)
