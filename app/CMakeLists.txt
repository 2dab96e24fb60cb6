foreach(folder editing jobs study ethogram cluster commands window)
  add_subdirectory(${folder})
endforeach()
foreach(folder train review behavior ethogram cluster live)
  add_subdirectory(window/${folder})
endforeach()
foreach(folder multiview window/space)
  if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/${folder}/CMakeLists.txt") # PENDING
    add_subdirectory(${folder})
  endif()
endforeach()

add_executable(pugmark main.cpp)
target_link_libraries(pugmark PRIVATE pugmark_commands pugmark_window)
