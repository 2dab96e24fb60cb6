pugmark_library(
  top_down
  SOURCES arrays.cpp learners.cpp rtmpose.cpp rtmpose_layers.cpp ssdlite.cpp token_layers.cpp token_pose.cpp
  PUBLIC pugmark_nn
  PRIVATE LibTorch::LibTorch)
target_precompile_headers(pugmark_top_down REUSE_FROM pugmark_nn)
set_target_properties(pugmark_top_down PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
