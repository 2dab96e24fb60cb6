pugmark_library(
  formats
  SOURCES coco_reader.cpp csv_reader.cpp csv_writer.cpp dlc_csv_reader.cpp dlc_csv_writer.cpp dlc_hdf5_reader.cpp
          dlc_hdf5_writer.cpp dlc_layout.cpp dlc_poses.cpp dlc_project.cpp dlc_table.cpp hdf5_column.cpp
          hdf5_handle.cpp number_parser.cpp pandas_frame.cpp read.cpp timestamps_writer.cpp yaml_file.cpp
          yolo_reader.cpp
  PUBLIC pugmark_pose
  PRIVATE pugmark_checkpoint HDF5::HDF5 nlohmann_json::nlohmann_json Qt6::Gui yaml-cpp)
set_target_properties(pugmark_formats PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
