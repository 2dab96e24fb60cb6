# pugmark_window_library(NAME ...) is pugmark_library for code that only wires things together.
function(pugmark_window_library name)
  pugmark_library(${name} MOC ${ARGN})
  set_target_properties(pugmark_${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  pugmark_quick_to_build(pugmark_${name})
endfunction()

# Work off the window's thread. It needs only Qt Core, so that it builds quickly under the thread sanitizer.
pugmark_library(job_queue MOC SOURCES background.cpp job_queue.cpp mailbox.cpp track_loan.cpp PUBLIC pugmark_pose)
set_target_properties(pugmark_job_queue PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

# What the workspaces share.
pugmark_window_library(
  session
  SOURCES close_up.cpp distilling.cpp file_chooser.cpp frame_source.cpp importing.cpp inspector.cpp
          model_actions.cpp model_library.cpp navigator.cpp opening.cpp page_history.h player_feed.cpp
          project_link.cpp project_search.cpp results.cpp session.cpp tab_strip.cpp tasks.cpp video_document.cpp
          recent_files.cpp remembered.cpp
  PUBLIC pugmark_editing pugmark_job_queue pugmark_jobs pugmark_widgets pugmark_zoo
  PRIVATE pugmark_commands pugmark_formats pugmark_training)

pugmark_window_library(
  label_window
  SOURCES frames_panel.cpp label_guide.cpp label_workspace.cpp labelling.cpp prediction_match.cpp skeleton_panels.cpp
          swap_panel.cpp
  PUBLIC pugmark_proofing pugmark_session
  PRIVATE pugmark_training)

pugmark_window_library(
  window
  SOURCES analysis_batch.cpp analysis_job.cpp analyze_panel.cpp analyze_workspace.cpp appearance.cpp
          expert_settings.cpp exporting.cpp launch.cpp main_menus.cpp main_window.cpp models_page.cpp region_canvas.cpp
          result_panel.cpp scale_settings.cpp sidebar.cpp window_language.cpp workspaces.cpp
          diagnostics.cpp file_commands.cpp file_menu.cpp history_actions.cpp log.cpp log_dialog.cpp pages.cpp
          quit_guard.cpp window_header.cpp window_memory.cpp
  PUBLIC pugmark_behavior_window pugmark_cluster_window pugmark_figures pugmark_label_window pugmark_live_window
         pugmark_review_window pugmark_session pugmark_space_window pugmark_train_window
  PRIVATE pugmark_language)
