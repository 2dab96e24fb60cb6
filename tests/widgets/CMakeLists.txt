pugmark_tests(
  widgets
  SOURCES availability_test.cpp
          canvas_test.cpp label_canvas_test.cpp label_panels_test.cpp panels_test.cpp playback_test.cpp plots_test.cpp
  LINK pugmark_widgets
  SUITES AvailabilityTest CanvasTest LabelCanvasTest LabelPanelsTest PanelsTest PlaybackTest PlotsTest)
set_target_properties(test_widgets PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
