pugmark_library(
  nn
  SOURCES backbones.cpp
          compact_inference.cpp
          compact_learner.cpp
          compact_net.cpp
          conv.cpp
          deconv_head.cpp
          detector_backbones.cpp
          faster_rcnn.cpp
          faster_rcnn_learner.cpp
          faster_rcnn_net.cpp
          heatmap_learner.cpp
          heatmap_model.cpp
          heatmap_network.cpp
          heatmaps.cpp
          hrnet.cpp
          hrnet_learner.cpp
          images.cpp
          int8_conv.cpp
          losses.cpp
          network_config.cpp
          network_learner.cpp
          optimiser.cpp
          parameters.cpp
          regions.cpp
          resnet.cpp
          runtime.cpp
          setting.cpp
          superanimal.cpp
          threads.cpp
  PUBLIC pugmark_kernels pugmark_pose OpenCV::imgproc
  PRIVATE LibTorch::LibTorch
  PRECOMPILE torch.h <QCoreApplication> <opencv2/imgproc.hpp> <random>)

set_target_properties(pugmark_nn PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 6)

# The networks over sequences of features, which name behaviour.
pugmark_library(
  sequence
  SOURCES embedding.cpp sequence.cpp
  PUBLIC pugmark_nn
  PRIVATE LibTorch::LibTorch)
target_precompile_headers(pugmark_sequence REUSE_FROM pugmark_nn)
set_target_properties(pugmark_sequence PROPERTIES UNITY_BUILD ON)
