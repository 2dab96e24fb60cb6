pugmark_library(
  inference
  SOURCES crops.cpp detector_schedule.cpp frame_by_frame.cpp frame_queue.cpp gap_bridge.cpp identities.cpp
          model_folder.cpp model_weights.cpp models.cpp outline.cpp sightings.cpp track.cpp track_video.cpp tracker.cpp
  PUBLIC pugmark_nn pugmark_video
  PRIVATE pugmark_checkpoint pugmark_formats pugmark_zoo Threads::Threads)
set_target_properties(pugmark_inference PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
