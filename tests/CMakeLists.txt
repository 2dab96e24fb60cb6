foreach(folder support base pose video formats project proofing zoo checkpoint nn inference training editing widgets commands window)
  add_subdirectory(${folder})
endforeach()
