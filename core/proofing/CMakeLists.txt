pugmark_library(
  proofing
  SOURCES carry.cpp suggest_frames.cpp suggest_worst.cpp suggestion_reasons.cpp swaps.cpp
  PUBLIC pugmark_pose
  PRIVATE pugmark_video OpenCV::video)
set_target_properties(pugmark_proofing PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
