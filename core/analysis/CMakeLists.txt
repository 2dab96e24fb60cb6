pugmark_library(
  analysis
  SOURCES behavior_settings.cpp body_roles.cpp filters.cpp jitter.cpp kinematics.cpp point_path.cpp series.cpp
          smoothing.cpp zones.cpp
  PUBLIC pugmark_pose)
set_target_properties(pugmark_analysis PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
