pugmark_library(
  project
  SOURCES chunks.cpp contents.cpp database.cpp label_exchange.cpp project.cpp read_rows.cpp relink.cpp runs.cpp
          schema.cpp write_rows.cpp
  PUBLIC pugmark_pose
  PRIVATE pugmark_video Qt6::Sql)
set_target_properties(pugmark_project PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
