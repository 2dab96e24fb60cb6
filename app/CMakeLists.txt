add_subdirectory(jobs)
add_subdirectory(commands)
add_subdirectory(window)
