# pugmark_window_library(NAME ...) is pugmark_library for code that only wires things together.
function(pugmark_window_library name)
  pugmark_library(${name} MOC ${ARGN})
  set_target_properties(pugmark_${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  pugmark_quick_to_build(pugmark_${name})
endfunction()

foreach(folder queue session analyze label train review behavior ethogram cluster live space)
  add_subdirectory(${folder})
endforeach()

pugmark_window_library(
  window
  SOURCES appearance.cpp diagnostics.cpp exporting.cpp file_commands.cpp file_menu.cpp history_actions.cpp launch.cpp
          log.cpp log_dialog.cpp main_menus.cpp main_window.cpp models_page.cpp pages.cpp quit_guard.cpp sidebar.cpp
          window_header.cpp window_language.cpp window_memory.cpp workspaces.cpp
  PUBLIC pugmark_analyze_window pugmark_behavior_window pugmark_cluster_window pugmark_label_window pugmark_live_window
         pugmark_review_window pugmark_session pugmark_space_window pugmark_train_window
  PRIVATE pugmark_language)
