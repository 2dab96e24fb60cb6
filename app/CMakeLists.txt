foreach(folder language editing jobs study ethogram cluster multiview commands window)
  add_subdirectory(${folder})
endforeach()

add_executable(pugmark main.cpp)
target_link_libraries(pugmark PRIVATE pugmark_commands pugmark_window)
