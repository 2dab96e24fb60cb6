pugmark_library(
  widgets
  MOC
  SOURCES availability.cpp confidence_plot.cpp controls.cpp decimal_keys.cpp display_panel.cpp drop_zone.cpp icons.cpp
          item_list.cpp job_panel.cpp
          label_actions.cpp label_canvas.cpp label_points.cpp label_scene.cpp label_view.cpp message_bar.cpp
          picture_adjustment.cpp picture_panel.cpp player.cpp playhead.cpp point_panel.cpp pose_painter.cpp
          quantities.cpp question_panel.cpp queue_panel.cpp row_list.cpp shortcut_sheet.cpp skeleton_editor.cpp
          skeleton_edits.cpp theme.cpp timeline.cpp track_plot.cpp track_view.cpp trajectory_plot.cpp video_canvas.cpp
          "${PROJECT_SOURCE_DIR}/resources/icons/icons.qrc"
  PUBLIC pugmark_pose Qt6::Widgets
  PRIVATE Qt6::Svg QCustomPlot::Qt6)
set_target_properties(pugmark_widgets PROPERTIES AUTORCC ON UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
