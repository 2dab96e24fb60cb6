pugmark_library(
  inference
  SOURCES crops.cpp detector_schedule.cpp frame_by_frame.cpp frame_queue.cpp gap_bridge.cpp identities.cpp
          model_folder.cpp model_weights.cpp models.cpp outline.cpp sightings.cpp track.cpp track_video.cpp tracker.cpp
          int8_trial.cpp scale_search.cpp whole_frame.cpp whole_frame_finder.cpp yolo_model.cpp
          architectures.cpp config_file.cpp config_writer.cpp model_source.cpp model_speed.cpp settings_file.cpp
          standard_configs.cpp
  PUBLIC pugmark_nn pugmark_top_down pugmark_video pugmark_whole_frame
  PRIVATE pugmark_checkpoint pugmark_formats pugmark_zoo Threads::Threads yaml-cpp)
set_target_properties(pugmark_inference PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
