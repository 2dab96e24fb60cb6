pugmark_library(
  base
  SOURCES atomic_file.cpp disk_flush.cpp english.cpp error.cpp failure.cpp text_decoding.cpp version.cpp
  PUBLIC Qt6::Core)
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS PUGMARK_VERSION="${PROJECT_VERSION}")
