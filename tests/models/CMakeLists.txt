pugmark_tests(
  models
  SOURCES ../nn/seeded.cpp config_file_test.cpp heatmap_parity_test.cpp lab_project_test.cpp model_speed_test.cpp
  LINK pugmark_checkpoint pugmark_jobs pugmark_zoo
  SUITES ConfigFileTest HeatmapParityTest LabProjectTest ModelSpeedTest)
set_target_properties(test_models PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

add_executable(network_bench EXCLUDE_FROM_ALL ../bench/network_bench.cpp)
target_link_libraries(network_bench PRIVATE pugmark_inference)
set_target_properties(network_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests/bin")
