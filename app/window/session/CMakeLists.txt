# What the workspaces share.
pugmark_window_library(
  session
  SOURCES close_up.cpp distilling.cpp file_chooser.cpp frame_source.cpp importing.cpp inspector.cpp model_actions.cpp
          model_library.cpp navigator.cpp opening.cpp page_history.h player_feed.cpp project_link.cpp project_search.cpp
          recent_files.cpp remembered.cpp results.cpp session.cpp tab_strip.cpp tasks.cpp video_document.cpp
  PUBLIC pugmark_editing pugmark_job_queue pugmark_jobs pugmark_widgets pugmark_zoo
  PRIVATE pugmark_commands pugmark_formats pugmark_training)
