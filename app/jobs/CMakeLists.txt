pugmark_library(
  jobs
  SOURCES add_model.cpp analyze.cpp analyze_adapted.cpp analyze_record.cpp convert.cpp export.cpp
          fingerprint.cpp inputs.cpp labeled_video.cpp raw_dump.cpp result_claim.cpp result_state.cpp result_writer.cpp
          run_journal.cpp
  PUBLIC pugmark_formats pugmark_inference pugmark_pose pugmark_video
  PRIVATE pugmark_checkpoint pugmark_labelsets pugmark_project pugmark_training pugmark_zoo OpenCV::imgproc Qt6::Gui)
set_target_properties(pugmark_jobs PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
