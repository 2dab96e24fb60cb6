foreach(folder support base pose video formats project proofing zoo checkpoint nn inference live evaluation training
               analysis ethogram editing study batches cluster commands widgets figures window train_window review
               behavior_window ethogram_window)
  add_subdirectory(${folder})
endforeach()
foreach(folder models top_down whole_frame multiview body space)
  if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/${folder}/CMakeLists.txt") # PENDING
    add_subdirectory(${folder})
  endif()
endforeach()
