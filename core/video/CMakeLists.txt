pugmark_library(
  video
  SOURCES demuxer.cpp ffmpeg.cpp frame_decoder.cpp frame_numbering.cpp image_folder.cpp image_reader.cpp
          orientation.cpp packet_index.cpp picture_headers.cpp rgb_converter.cpp video_reader.cpp video_writer.cpp
          capture_device.cpp live_source.cpp video_encoder.cpp video_recorder.cpp
  PUBLIC pugmark_base OpenCV::core
  PRIVATE PkgConfig::FFmpeg)
target_include_directories(pugmark_video SYSTEM PRIVATE ${AvDevice_INCLUDE_DIRS})
# Parsing Qt's and OpenCV's headers is most of the work, so do it once.
set_target_properties(pugmark_video PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(pugmark_video PRIVATE $<$<CXX_COMPILER_ID:GNU>:-ftree-vectorize>) # For rgb_converter.cpp.
