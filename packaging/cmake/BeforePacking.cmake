# CPack runs this before it stages each package.
execute_process(COMMAND "${CMAKE_COMMAND}" --build "${CPACK_PUGMARK_BUILD_DIR}" --target installable
                COMMAND_ERROR_IS_FATAL ANY)
