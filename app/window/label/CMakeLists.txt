pugmark_window_library(
  label_window
  SOURCES frames_panel.cpp label_guide.cpp label_workspace.cpp labelling.cpp prediction_match.cpp skeleton_panels.cpp
          swap_panel.cpp
  PUBLIC pugmark_proofing pugmark_session
  PRIVATE pugmark_training)
