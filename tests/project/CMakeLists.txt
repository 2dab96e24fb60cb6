if(UNIX) # These fork and set resource limits.
  set(unix_sources durability_test.cpp)
  set(unix_suites DurabilityTest)
  add_executable(project_bench EXCLUDE_FROM_ALL ../bench/project_bench.cpp)
  target_link_libraries(project_bench PRIVATE pugmark_editing pugmark_video)
  set_target_properties(project_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests/bin")
endif()
pugmark_tests(
  project
  SOURCES behavior_work_test.cpp project_file_test.cpp ${unix_sources}
  LINK pugmark_project Qt6::Sql
  SUITES BehaviorWorkTest ProjectFileTest ${unix_suites})
set_target_properties(test_project PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
