pugmark_library(
  live
  SOURCES follow_source.cpp intake.cpp line_output.cpp live.cpp live_tracker.cpp pose_lines.cpp recording_queue.cpp
          sources.cpp
  PUBLIC pugmark_inference Threads::Threads)
set_target_properties(pugmark_live PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
