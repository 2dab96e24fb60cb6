add_subdirectory(editing)
add_subdirectory(jobs)
add_subdirectory(commands)
add_subdirectory(window)
foreach(folder study ethogram window/train window/review window/behavior window/ethogram) # PLANNED
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/CMakeLists.txt)
    add_subdirectory(${folder})
  endif()
endforeach()

add_executable(pugmark main.cpp)
target_link_libraries(pugmark PRIVATE pugmark_commands pugmark_window)
