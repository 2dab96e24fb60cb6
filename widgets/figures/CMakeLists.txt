pugmark_library(
  figures
  MOC
  SOURCES figure_file.cpp figure_keys.cpp figure_painting.cpp figure_plot.cpp figure_view.cpp save_button.cpp
          track_figures.cpp
  PUBLIC pugmark_figure pugmark_widgets
  PRIVATE pugmark_formats QCustomPlot::Qt6)
set_target_properties(pugmark_figures PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
# The loops over frames are in core/figure, and optimising this folder would only lengthen the build.
target_compile_options(pugmark_figures PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-Og>)
