pugmark_window_library(
  cluster_window
  SOURCES cluster_dialog.cpp resource_form.cpp state_page.cpp
  PUBLIC pugmark_cluster pugmark_session)
