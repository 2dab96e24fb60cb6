pugmark_tests(
  behavior_window
  SOURCES behavior_window_test.cpp
  LINK pugmark_behavior_window pugmark_formats Qt6::Network
  SUITES BehaviorWindowTest
  REALDATA BehaviorWindowRealTest)
