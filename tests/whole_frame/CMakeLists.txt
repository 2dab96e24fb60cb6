pugmark_tests(
  whole_frame
  SOURCES ../nn/seeded.cpp dlcrnet_test.cpp finder_test.cpp originals_test.cpp program_test.cpp
  LINK pugmark_checkpoint pugmark_inference
  SUITES DlcrnetTest WholeFrameFinderTest WholeFrameParityTest WholeFrameProgramTest)
set_target_properties(test_whole_frame PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
