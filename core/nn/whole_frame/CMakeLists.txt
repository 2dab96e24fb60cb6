pugmark_library(
  whole_frame
  SOURCES assembly.cpp
          dlcrnet_learner.cpp
          dlcrnet_weights.cpp
          field_model.cpp
          frame_heatmaps.cpp
          frame_network.cpp
          part_targets.cpp
          yolo_layers.cpp
          yolo_pose.cpp
  PUBLIC pugmark_nn
  PRIVATE LibTorch::LibTorch)
target_precompile_headers(pugmark_whole_frame REUSE_FROM pugmark_nn)
set_target_properties(pugmark_whole_frame PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
