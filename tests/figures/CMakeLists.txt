add_executable(figure_bench EXCLUDE_FROM_ALL ../bench/figure_bench.cpp)
target_link_libraries(figure_bench PRIVATE pugmark_figures QCustomPlot::Qt6)
set_target_properties(figure_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests/bin")
pugmark_tests(
  figures
  SOURCES figure_data_test.cpp figure_view_test.cpp
  LINK pugmark_figures
  SUITES FigureDataTest FigureViewTest)
set_target_properties(test_figures PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
