# fuzz_parsers, built only on request from sanitized copies of the libraries that parse files.
add_executable(fuzz_parsers EXCLUDE_FROM_ALL main.cpp mutation.cpp targets.cpp)
set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
set(libraries Qt6::Gui HDF5::HDF5 nlohmann_json::nlohmann_json PkgConfig::LibZip yaml-cpp ZLIB::ZLIB)

set(copies)
foreach(name base pose checkpoint formats)
  get_target_property(sources pugmark_${name} SOURCES)
  list(REMOVE_ITEM sources version.cpp)
  list(TRANSFORM sources PREPEND "${PROJECT_SOURCE_DIR}/core/${name}/")
  add_library(fuzz_${name} OBJECT EXCLUDE_FROM_ALL ${sources})
  target_compile_options(fuzz_${name} PRIVATE -O1 -fsanitize-coverage=trace-pc)
  set_target_properties(fuzz_${name} PROPERTIES EXPORT_COMPILE_COMMANDS OFF) # Lint takes the real libraries' flags.
  list(APPEND copies fuzz_${name})
endforeach()

foreach(target fuzz_parsers ${copies})
  target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}")
  target_link_libraries(${target} PRIVATE ${libraries})
  # The sanitizers make the compiler warn of things that the normal build has shown not to be so.
  target_compile_options(${target} PRIVATE ${sanitizers} -g1 -w)
  target_compile_definitions(${target} PRIVATE _GLIBCXX_ASSERTIONS QT_FORCE_ASSERTS)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endforeach()

target_link_libraries(fuzz_parsers PRIVATE ${copies})
target_link_options(fuzz_parsers PRIVATE ${sanitizers})
target_compile_options(fuzz_parsers PRIVATE -O0)
target_compile_definitions(fuzz_parsers PRIVATE PUGMARK_FIXTURES="${PROJECT_SOURCE_DIR}/tests/formats/data")
set_target_properties(fuzz_parsers PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests/bin")
