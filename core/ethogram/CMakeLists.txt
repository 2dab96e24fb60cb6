pugmark_library(
  ethogram
  SOURCES agreement.cpp boris_project.cpp budget.cpp caltech_text.cpp ethogram.cpp ethogram_reading.cpp
          ethogram_writing.cpp feature_columns.cpp features.cpp frame_table.cpp general_features.cpp interval_table.cpp
          json_document.cpp motion.cpp postures.cpp recording.cpp rule_settings.cpp rules.cpp score_sheets.cpp
          standardiser.cpp sturman_features.cpp tsne.cpp
  PUBLIC pugmark_analysis
  PRIVATE pugmark_formats OpenCV::imgproc)
set_target_properties(pugmark_ethogram PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
set_source_files_properties(
  boris_project.cpp caltech_text.cpp ethogram_reading.cpp ethogram_writing.cpp frame_table.cpp interval_table.cpp
  json_document.cpp rule_settings.cpp score_sheets.cpp
  PROPERTIES UNITY_GROUP files)
set_source_files_properties(
  agreement.cpp budget.cpp ethogram.cpp feature_columns.cpp features.cpp general_features.cpp motion.cpp postures.cpp
  recording.cpp rules.cpp standardiser.cpp sturman_features.cpp tsne.cpp
  PROPERTIES UNITY_GROUP measures)
target_compile_options(pugmark_ethogram PRIVATE $<$<CXX_COMPILER_ID:GNU>:-ftree-vectorize>) # For tsne.cpp.

pugmark_library(
  ethogram_learning
  SOURCES classifier.cpp classifier_file.cpp examples.cpp learning.cpp windows.cpp
  PUBLIC pugmark_ethogram
  PRIVATE pugmark_sequence)
set_target_properties(pugmark_ethogram_learning PROPERTIES UNITY_BUILD ON)
target_compile_options(pugmark_ethogram_learning PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fvect-cost-model=dynamic>)

add_subdirectory(space)
