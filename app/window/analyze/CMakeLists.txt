pugmark_window_library(
  analyze_window
  SOURCES analysis_batch.cpp analysis_job.cpp analyze_panel.cpp analyze_workspace.cpp expert_settings.cpp
          region_canvas.cpp result_panel.cpp scale_settings.cpp
  PUBLIC pugmark_figures pugmark_session)
