# CPack runs this between staging a package's files and compressing them.
set(prefix "${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}")

if(EXISTS "${prefix}/lib/pugmark/libtorch_cpu.so" AND NOT EXISTS "${prefix}/share/doc/pugmark/licenses/libtorch")
  message(FATAL_ERROR "LibTorch may not be packed without its licences. Put them in a folder named licenses, beside "
                      "its lib folder; packaging/fetch-libtorch does so.")
endif()
if(NOT CPACK_GENERATOR STREQUAL "DEB")
  execute_process(COMMAND "${CMAKE_CURRENT_LIST_DIR}/../bundle-libraries" "${prefix}" "${CPACK_PUGMARK_AVDEVICE}"
                  COMMAND_ERROR_IS_FATAL ANY)
endif()
