# The program finds its bundled models in share/pugmark/models, beside its own folder.
file(GLOB_RECURSE model_files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" models/*)
foreach(file IN LISTS model_files)
  configure_file("${file}" "${PROJECT_BINARY_DIR}/share/pugmark/${file}" COPYONLY)
endforeach()
