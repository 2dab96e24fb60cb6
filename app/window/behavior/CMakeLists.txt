# What a view of the workspace builds on.
pugmark_window_library(
  behavior_model
  SOURCES behavior_model.cpp behavior_view.cpp latest_work.cpp measure_table.cpp measure_view.cpp
  PUBLIC pugmark_analysis pugmark_figures pugmark_session
  PRIVATE pugmark_formats pugmark_study)

pugmark_window_library(
  behavior_window
  SOURCES behavior_workspace.cpp filters_view.cpp gait_tables.cpp gait_view.cpp jitter_view.cpp movement_view.cpp
          reporting.cpp video_setup.cpp zone_canvas.cpp zones_view.cpp
  PUBLIC pugmark_behavior_model
  PRIVATE pugmark_ethogram_window pugmark_formats pugmark_study)
