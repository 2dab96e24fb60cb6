pugmark_window_library(
  ethogram_window
  SOURCES classifier_view.cpp classifying.cpp ethogram_figures.cpp ethogram_view.cpp example_player.cpp parts.cpp
          posture_view.cpp raster.cpp raster_input.cpp raster_painting.cpp rule_panel.cpp score_book.cpp
          score_files.cpp score_keys.cpp score_panel.cpp video_task.h
  PUBLIC pugmark_behavior_model pugmark_ethogram_learning pugmark_scores pugmark_study
  PRIVATE pugmark_formats)
