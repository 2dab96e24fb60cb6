pugmark_library(zoo
  SOURCES catalogue.cpp discovery.cpp download.cpp proxy.cpp resolve.cpp store.cpp transfer.cpp
  PUBLIC pugmark_base
  PRIVATE Qt6::Network)
set_target_properties(pugmark_zoo PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
