pugmark_tests(
  zoo
  SOURCES download_test.cpp store_test.cpp
  LINK pugmark_zoo Qt6::Network
  SUITES DownloadTest StoreTest)
set_target_properties(test_zoo PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
