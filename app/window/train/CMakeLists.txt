pugmark_window_library(
  train_window
  SOURCES label_set_list.cpp network_choice.cpp point_table.cpp points_page.cpp progress_page.cpp recipe.cpp
          train_figures.cpp train_panel.cpp train_run.cpp train_settings.cpp train_setup.cpp train_start.cpp
          train_workspace.cpp
  PUBLIC pugmark_figures pugmark_session pugmark_training
  PRIVATE pugmark_labelsets)
