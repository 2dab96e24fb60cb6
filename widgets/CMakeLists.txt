pugmark_library(
  widgets
  MOC
  SOURCES confidence_plot.cpp controls.cpp display_panel.cpp drop_zone.cpp icons.cpp item_list.cpp job_panel.cpp
          message_bar.cpp player.cpp playhead.cpp pose_painter.cpp quantities.cpp question_panel.cpp theme.cpp
          timeline.cpp track_plot.cpp track_view.cpp trajectory_plot.cpp video_canvas.cpp
          "${PROJECT_SOURCE_DIR}/resources/icons/icons.qrc"
  PUBLIC pugmark_pose Qt6::Widgets
  PRIVATE Qt6::Svg QCustomPlot::Qt6)
set_target_properties(pugmark_widgets PROPERTIES AUTORCC ON UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
