# What a view of the workspace builds on.
pugmark_window_library(
  behavior_model
  SOURCES behavior_model.cpp behavior_view.cpp latest_work.cpp
  PUBLIC pugmark_analysis pugmark_figures pugmark_session)
