set(geometry animal_matcher.cpp body_model.cpp depth_render.cpp epipolar_graph.cpp kinematics.cpp point_sets.cpp
             view_matching.cpp)
set(fitting body_energy.cpp body_tracker.cpp outline_targets.cpp recording_fit.cpp)
set(files body_fit.cpp body_fit_file.cpp body_folder.cpp body_names.cpp coco_masks.cpp generated_body.cpp
          model_defaults.cpp number_rows.cpp silhouettes.cpp typical_pose.cpp)
pugmark_library(
  body
  SOURCES ${geometry} ${fitting} ${files}
  PUBLIC pugmark_multiview OpenCV::core
  PRIVATE pugmark_formats pugmark_video HDF5::HDF5 nlohmann_json::nlohmann_json OpenCV::imgproc)
set_target_properties(pugmark_body PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
foreach(group geometry fitting files)
  set_source_files_properties(${${group}} PROPERTIES UNITY_GROUP ${group})
endforeach()
