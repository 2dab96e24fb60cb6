pugmark_library(
  labelsets
  SOURCES label_source.cpp labelled_pictures.cpp
  PUBLIC pugmark_pose pugmark_video
  PRIVATE pugmark_formats pugmark_project Qt6::Gui)
set_target_properties(pugmark_labelsets PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
