pugmark_tests(
  analysis
  SOURCES filters_test.cpp gait_test.cpp measures_test.cpp real_measures_test.cpp
  LINK pugmark_analysis pugmark_formats
  SUITES FiltersTest GaitTest MeasuresTest
  REALDATA RealGaitTest RealJitterTest)
set_target_properties(test_analysis PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

add_executable(measures_bench EXCLUDE_FROM_ALL ../bench/measures_bench.cpp)
target_link_libraries(measures_bench PRIVATE pugmark_analysis)
set_target_properties(measures_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests/bin")
