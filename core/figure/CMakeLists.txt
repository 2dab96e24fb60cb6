pugmark_library(
  figure
  SOURCES drawing.cpp figure.cpp figure_csv.cpp thinning.cpp
  PUBLIC pugmark_base
  PRIVATE pugmark_formats)
set_target_properties(pugmark_figure PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
