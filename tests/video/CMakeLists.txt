pugmark_tests(
  video
  SOURCES clips.cpp damage_test.cpp pictures_test.cpp real_video_test.cpp seeking_test.cpp
  LINK pugmark_video
  SUITES DamageTest PicturesTest SeekingTest
  REALDATA RealVideoTest)
set_target_properties(test_video PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
