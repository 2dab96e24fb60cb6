pugmark_window_library(
  space_window
  SOURCES body_panel.cpp calibrate_panel.cpp camera_canvas.cpp camera_canvas_painting.cpp camera_folder.cpp
          cameras_panel.cpp corrections.cpp mesh_painter.cpp orbit_view.cpp space_edits.cpp space_exports.cpp
          space_figures.cpp space_jobs.cpp space_model.cpp space_result.cpp space_rules_panel.cpp space_scene.cpp
          space_stage.cpp space_store.cpp space_workspace.cpp vector_editor.cpp
  PUBLIC pugmark_ethogram_space pugmark_multiview_jobs pugmark_session
  PRIVATE pugmark_ethogram_window pugmark_formats pugmark_study)
