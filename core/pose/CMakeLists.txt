pugmark_library(
  pose
  SOURCES assignment.cpp geometry.cpp skeleton.cpp tracks.cpp vocabularies.cpp
  PUBLIC pugmark_base)
