foreach(folder support base pose video formats project proofing zoo checkpoint nn inference training editing widgets commands window)
  add_subdirectory(${folder})
endforeach()
foreach(folder evaluation review train_window analysis study ethogram figures behavior_window ethogram_window) # PLANNED
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/CMakeLists.txt)
    add_subdirectory(${folder})
  endif()
endforeach()
