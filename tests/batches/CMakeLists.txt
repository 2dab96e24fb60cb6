pugmark_tests(
  batches
  SOURCES ../inference/dots.cpp batch_job_test.cpp batch_program_test.cpp batch_window_test.cpp checkpoint_test.cpp
          int8_test.cpp
  LINK pugmark_checkpoint pugmark_formats pugmark_jobs pugmark_training pugmark_window Qt6::Network
  SUITES BatchJobTest BatchProgramTest BatchWindowTest CheckpointTest Int8Test)
set_target_properties(test_batches PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
add_dependencies(test_batches pugmark)
