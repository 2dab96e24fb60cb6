pugmark_library(checkpoint
  SOURCES elements.cpp file_kind.cpp pickle.cpp pickle_input.cpp safetensors.cpp tensor_view.cpp torch_checkpoint.cpp
          torch_checkpoint_writer.cpp zip_archive.cpp
  PUBLIC pugmark_base
  PRIVATE PkgConfig::LibZip)
set_target_properties(pugmark_checkpoint PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
