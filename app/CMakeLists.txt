foreach(folder editing jobs study ethogram cluster commands window)
  add_subdirectory(${folder})
endforeach()
foreach(folder train review behavior ethogram cluster live)
  add_subdirectory(window/${folder})
endforeach()

add_executable(pugmark main.cpp)
target_link_libraries(pugmark PRIVATE pugmark_commands pugmark_window)
