pugmark_tests(
  space
  SOURCES space_behavior_test.cpp space_window_test.cpp
  LINK pugmark_commands pugmark_formats pugmark_window Qt6::Network
  SUITES SpaceBehaviorTest SpaceWindowTest
  REALDATA RealSpaceWindowTest)
set_target_properties(test_space PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
