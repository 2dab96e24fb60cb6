pugmark_library(
  ethogram_space
  SOURCES social.cpp space_anatomy.cpp space_ethogram.cpp space_postures.cpp space_settings.cpp spectrum.cpp
          tail_motion.cpp
  PUBLIC pugmark_body pugmark_ethogram pugmark_multiview
  PRIVATE pugmark_formats OpenCV::imgproc)
set_target_properties(pugmark_ethogram_space PROPERTIES UNITY_BUILD ON)
