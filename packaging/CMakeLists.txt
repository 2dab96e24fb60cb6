# What is installed, and how it is packed. The program finds lib/pugmark and share/pugmark from its own bin folder, so
# those names are fixed and the whole may be moved.

install(TARGETS pugmark RUNTIME DESTINATION bin)
install(TARGETS pugmark_solver LIBRARY DESTINATION lib/pugmark)
if(NOT LibTorch_LIBRARY_DIR IN_LIST CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES) # Else the system provides it.
  install(DIRECTORY "${LibTorch_LIBRARY_DIR}/" DESTINATION lib/pugmark FILES_MATCHING REGEX "\\.so[.0-9]*$"
          PATTERN "libtorch_python*" EXCLUDE)
  install(DIRECTORY "${LibTorch_LIBRARY_DIR}/../licenses/" DESTINATION share/doc/pugmark/licenses/libtorch OPTIONAL)
endif()
if(LINUX)
  # Unlike a RUNPATH, an RPATH also serves the libraries' own needs, and a LibTorch on LD_LIBRARY_PATH cannot displace
  # ours. lib/pugmark/system exists only in the archive.
  set_target_properties(pugmark PROPERTIES INSTALL_RPATH "$ORIGIN/../lib/pugmark;$ORIGIN/../lib/pugmark/system")
  target_link_options(pugmark PRIVATE LINKER:--disable-new-dtags)
endif()

set(resources "${PROJECT_SOURCE_DIR}/resources")
install(DIRECTORY "${resources}/models" DESTINATION share/pugmark)
install(FILES "${resources}/desktop/pugmark.desktop" DESTINATION share/applications)
install(FILES "${resources}/desktop/pugmark.svg" DESTINATION share/icons/hicolor/scalable/apps)
install(FILES "${resources}/desktop/mime.xml" DESTINATION share/mime/packages RENAME pugmark.xml)
install(FILES "${resources}/desktop/invalid.pugmark.Pugmark.metainfo.xml" DESTINATION share/metainfo)

install(FILES ../README.md ../LICENSE copyright DESTINATION share/doc/pugmark)
install(DIRECTORY ../docs DESTINATION share/doc/pugmark)
# These libraries are compiled into the program or the solver.
foreach(package libceres-dev libcli11-dev libeigen3-dev libtomlplusplus-dev nlohmann-json3-dev)
  install(FILES /usr/share/doc/${package}/copyright DESTINATION share/doc/pugmark/licenses RENAME ${package}.txt OPTIONAL)
endforeach()

set(in_english "${CMAKE_COMMAND}" -E env PUGMARK_LANGUAGE=en $<TARGET_FILE:pugmark>)
add_custom_command(
  OUTPUT pugmark.1.gz pugmark.bash
  COMMAND ${in_english} man-page > pugmark.1
  COMMAND gzip -9nf pugmark.1
  COMMAND ${in_english} completion bash > pugmark.bash
  DEPENDS pugmark
  VERBATIM)
add_custom_target(installable ALL DEPENDS pugmark.1.gz pugmark.bash)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/pugmark.1.gz" DESTINATION share/man/man1)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/pugmark.bash" DESTINATION share/bash-completion/completions RENAME pugmark)

if(LINUX)
  include(Packages)
endif()
