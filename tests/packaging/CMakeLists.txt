if(LINUX)
  add_test(NAME packaging.StagedInstall COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/staged-install" "${PROJECT_BINARY_DIR}")
  set_tests_properties(packaging.StagedInstall PROPERTIES TIMEOUT 600)
endif()
