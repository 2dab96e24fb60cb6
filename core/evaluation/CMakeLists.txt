pugmark_library(
  evaluation
  SOURCES cutoff.cpp forgetting.cpp frame_ranking.cpp measures.cpp oks.cpp predictions.cpp review.cpp review_files.cpp
          review_text.cpp statistics.cpp suspect_labels.cpp track_predictions.cpp yardsticks.cpp
  PUBLIC pugmark_pose
  PRIVATE pugmark_formats)
set_target_properties(pugmark_evaluation PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
