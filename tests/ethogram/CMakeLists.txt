pugmark_tests(
  ethogram
  SOURCES bouts_test.cpp classifier_test.cpp ethogram_commands_test.cpp features_test.cpp real_ethograms_test.cpp
          rules_test.cpp score_files_test.cpp
  LINK pugmark_commands pugmark_ethogram_jobs pugmark_formats pugmark_scores
  SUITES BoutsTest ClassifierTest EthogramCommandsTest FeaturesTest RulesTest ScoreFilesTest
  REALDATA RealClassifierTest RealEthogramsTest)
set_target_properties(test_ethogram PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

add_executable(ethogram_bench EXCLUDE_FROM_ALL ../bench/ethogram_bench.cpp)
target_link_libraries(ethogram_bench PRIVATE pugmark_ethogram)
set_target_properties(ethogram_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests/bin")
