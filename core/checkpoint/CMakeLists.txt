pugmark_library(checkpoint SOURCES elements.cpp file_kind.cpp safetensors.cpp PUBLIC pugmark_base PRIVATE PkgConfig::LibZip)
