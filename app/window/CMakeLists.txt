# Three unity files, so that a change to one part does not compile the others.
set(shell
    analysis_job.cpp analyze_panel.cpp analyze_workspace.cpp appearance.cpp background.cpp expert_settings.cpp
    frame_source.cpp job_queue.cpp launch.cpp model_library.cpp models_page.cpp result_panel.cpp results.cpp sidebar.cpp
    video_document.cpp)
set(projects
    exporting.cpp file_chooser.cpp importing.cpp main_menus.cpp main_window.cpp opening.cpp project_link.cpp
    project_search.cpp session.cpp tasks.cpp)
set(labelling
    frames_panel.cpp inspector.cpp label_guide.cpp label_workspace.cpp labelling.cpp player_feed.cpp
    prediction_match.cpp skeleton_panels.cpp swap_panel.cpp tab_strip.cpp)
pugmark_library(
  window
  MOC
  SOURCES ${shell} ${projects} ${labelling}
  PUBLIC pugmark_editing pugmark_jobs pugmark_proofing pugmark_widgets pugmark_zoo
  PRIVATE pugmark_commands pugmark_formats pugmark_training)
set_target_properties(pugmark_window PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
foreach(group shell projects labelling)
  set_source_files_properties(${${group}} PROPERTIES UNITY_GROUP ${group})
endforeach()
# This folder only wires things together, and optimising it would only lengthen the build.
target_compile_options(pugmark_window PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
