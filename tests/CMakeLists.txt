foreach(folder support base pose video formats zoo checkpoint nn inference training widgets commands window)
  add_subdirectory(${folder})
endforeach()
