set(torch_sources faster_rcnn_learner_test.cpp placement_test.cpp) # These include LibTorch's headers.
set(plain_sources hrnet_learner_test.cpp learner_test.cpp parity_test.cpp seeded.cpp winograd_test.cpp)
pugmark_tests(
  nn
  SOURCES ${plain_sources} ${torch_sources}
  LINK pugmark_inference pugmark_checkpoint pugmark_formats LibTorch::LibTorch
  SUITES FasterRcnnLearnerTest HrnetLearnerTest LearnerTest ParityTest PlacementTest WinogradTest)
set_target_properties(test_nn PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
set_source_files_properties(${torch_sources} PROPERTIES UNITY_GROUP torch)
set_source_files_properties(${plain_sources} PROPERTIES UNITY_GROUP plain)

add_executable(hrnet_step_bench EXCLUDE_FROM_ALL ../bench/hrnet_step_bench.cpp)
target_link_libraries(hrnet_step_bench PRIVATE pugmark_nn pugmark_checkpoint)
set_target_properties(hrnet_step_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests/bin")

add_executable(crop_bench EXCLUDE_FROM_ALL ../bench/crop_bench.cpp)
target_link_libraries(crop_bench PRIVATE pugmark_inference)
set_target_properties(crop_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests/bin")
