add_subdirectory(jobs)
add_subdirectory(commands)
add_subdirectory(window)

if(TARGET pugmark_commands)
  add_executable(pugmark main.cpp)
  target_link_libraries(pugmark PRIVATE pugmark_commands)
endif()
