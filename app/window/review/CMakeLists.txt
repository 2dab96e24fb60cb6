pugmark_window_library(
  review_window
  SOURCES comparison.cpp contender_box.cpp gallery.cpp heatmap_source.cpp measure_pages.cpp review_canvas.cpp
          review_figures.cpp review_panel.cpp review_scene.cpp review_workspace.cpp reviewer.cpp
  PUBLIC pugmark_evaluation pugmark_session
  PRIVATE pugmark_figures pugmark_formats pugmark_labelsets pugmark_training OpenCV::imgproc)
