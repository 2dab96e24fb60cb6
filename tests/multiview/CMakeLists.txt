pugmark_tests(
  multiview
  SOURCES calibration_test.cpp files_test.cpp geometry_test.cpp real_rigs_test.cpp triangulate_job_test.cpp
  LINK pugmark_multiview_jobs pugmark_formats pugmark_video HDF5::HDF5 OpenCV::aruco PkgConfig::LibZip
  SUITES CalibrationTest RigFilesTest RigGeometryTest TriangulateJobTest
  REALDATA RealRigsTest)
set_target_properties(test_multiview PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

add_executable(triangulation_bench EXCLUDE_FROM_ALL ../bench/triangulation_bench.cpp)
target_link_libraries(triangulation_bench PRIVATE pugmark_multiview_jobs)
set_target_properties(triangulation_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests/bin")
