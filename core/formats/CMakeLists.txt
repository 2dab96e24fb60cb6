find_package(ZLIB REQUIRED)
pugmark_library(
  formats
  SOURCES coco_reader.cpp coco_writer.cpp csv_reader.cpp csv_writer.cpp dlc_csv_reader.cpp dlc_csv_writer.cpp
          dlc_hdf5_reader.cpp dlc_hdf5_writer.cpp dlc_layout.cpp dlc_poses.cpp dlc_project.cpp
          dlc_project_writer.cpp
          dlc_table.cpp gzipped_table.cpp hdf5_column.cpp hdf5_handle.cpp hdf5_writing.cpp json_file.cpp names.cpp
          number_parser.cpp pandas_frame.cpp pictures.cpp read.cpp sleap_analysis.cpp sleap_file.cpp sleap_package.cpp
          sleap_reader.cpp sleap_skeleton.cpp sleap_writer.cpp superanimal_json.cpp tidy_csv.cpp timestamps_writer.cpp
          track_assembly.cpp write.cpp yaml_file.cpp yolo_reader.cpp
  PUBLIC pugmark_pose
  PRIVATE pugmark_checkpoint HDF5::HDF5 nlohmann_json::nlohmann_json Qt6::Gui yaml-cpp ZLIB::ZLIB)
set_target_properties(pugmark_formats PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
