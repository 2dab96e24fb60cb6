pugmark_tests(
  proofing
  SOURCES proofing_test.cpp
  LINK pugmark_proofing pugmark_formats pugmark_video OpenCV::imgproc
  SUITES ProofingTest
  REALDATA FlyPairTest)
