pugmark_library(
  multiview
  SOURCES agreement.cpp board.cpp epipolar.cpp number_table.cpp rig.cpp rig_file.cpp tracks3d.cpp tracks3d_file.cpp
          triangulation.cpp views.cpp
  PUBLIC pugmark_pose Eigen3::Eigen
  PRIVATE pugmark_formats tomlplusplus::tomlplusplus)
set_target_properties(pugmark_multiview PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
# Lets triangulation inline the camera's functions.
target_compile_options(pugmark_multiview PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition -fno-math-errno>)

pugmark_library(
  calibration
  SOURCES board_calibration.cpp board_finder.cpp board_scene.cpp bundle.cpp camera_pose.cpp rig_assembly.cpp
          scene_calibration.cpp
  PUBLIC pugmark_multiview OpenCV::core
  PRIVATE pugmark_formats OpenCV::aruco)
set_target_properties(pugmark_calibration PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

# Loaded on first use: see bundle.h.
add_library(pugmark_solver MODULE bundle_solver.cpp)
target_include_directories(pugmark_solver PRIVATE "${PROJECT_SOURCE_DIR}")
target_link_libraries(pugmark_solver PRIVATE Ceres::ceres)
set_target_properties(pugmark_solver PROPERTIES LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib/pugmark")
add_dependencies(pugmark_calibration pugmark_solver)
