pugmark_tests(
  checkpoint
  SOURCES pickle_test.cpp safetensors_test.cpp torch_checkpoint_test.cpp
  LINK pugmark_checkpoint
  SUITES PickleTest SafetensorsTest TorchCheckpointTest)
set_target_properties(test_checkpoint PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
