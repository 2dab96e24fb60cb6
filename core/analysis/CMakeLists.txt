pugmark_library(
  analysis
  SOURCES behavior_settings.cpp body_roles.cpp filters.cpp gait.cpp gait_automatic.cpp gait_paper.cpp gait_rhythm.cpp
          jitter.cpp kinematics.cpp measure_figures.cpp point_path.cpp series.cpp smoothing.cpp zones.cpp
  PUBLIC pugmark_figure pugmark_pose)
set_target_properties(pugmark_analysis PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
