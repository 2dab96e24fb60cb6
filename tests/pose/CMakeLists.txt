pugmark_tests(pose SOURCES pose_test.cpp LINK pugmark_pose SUITES PoseTest)
