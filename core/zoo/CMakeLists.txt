pugmark_library(zoo
  SOURCES catalogue.cpp discovery.cpp dlc_models.cpp download.cpp proxy.cpp resolve.cpp store.cpp transfer.cpp
  PUBLIC pugmark_base
  PRIVATE pugmark_checkpoint pugmark_formats Qt6::Network yaml-cpp)
set_target_properties(pugmark_zoo PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
