add_subdirectory(editing)
add_subdirectory(jobs)
add_subdirectory(commands)
add_subdirectory(window)

add_executable(pugmark main.cpp)
target_link_libraries(pugmark PRIVATE pugmark_commands pugmark_window)
