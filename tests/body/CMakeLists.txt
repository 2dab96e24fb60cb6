# A library, so that it is optimised: it renders.
pugmark_library(body_scene SOURCES fit_trials.cpp synthetic_scene.cpp PUBLIC pugmark_body PRIVATE OpenCV::imgproc)
set_target_properties(pugmark_body_scene PROPERTIES UNITY_BUILD ON)
target_compile_options(pugmark_body_scene PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O1>)

pugmark_tests(
  body
  SOURCES body_files_test.cpp body_fitting_test.cpp fit_mesh_test.cpp real_bodies_test.cpp silhouettes_test.cpp
          view_matching_test.cpp
  LINK pugmark_body_scene pugmark_commands pugmark_formats pugmark_multiview_jobs pugmark_video
  SUITES BodyFilesTest BodyFittingTest FitMeshTest SilhouettesTest ViewMatchingTest
  REALDATA RealBodiesTest)
set_target_properties(test_body PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

add_executable(body_bench EXCLUDE_FROM_ALL ../bench/body_bench.cpp)
target_link_libraries(body_bench PRIVATE pugmark_body_scene pugmark_multiview_jobs pugmark_video OpenCV::imgproc)
target_compile_options(body_bench PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
set_target_properties(body_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests/bin")
