pugmark_library(
  editing
  SOURCES behavior_edits.cpp label_edits.cpp project_document.cpp project_document.h project_location.cpp run_edits.cpp scheme_edits.cpp
          video_edits.cpp
  PUBLIC pugmark_project
  PRIVATE pugmark_video Threads::Threads
  MOC)
set_target_properties(pugmark_editing PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

pugmark_library(
  scores
  SOURCES scores.cpp
  PUBLIC pugmark_ethogram pugmark_project)
