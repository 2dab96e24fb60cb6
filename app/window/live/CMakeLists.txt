pugmark_window_library(
  live_window
  SOURCES live_panel.cpp live_run.cpp live_workspace.cpp
  PUBLIC pugmark_live pugmark_session)
