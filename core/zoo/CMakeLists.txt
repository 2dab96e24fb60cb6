pugmark_library(zoo SOURCES catalogue.cpp resolve.cpp store.cpp PUBLIC pugmark_base PRIVATE Qt6::Network)
