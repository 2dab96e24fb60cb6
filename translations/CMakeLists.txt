# Whatever links pugmark_translations has the translations built in. `update_translations` brings the .ts files up to date.
find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

# No locations, so that a file changes only when a text does, and no guesses from texts that look alike.
set(lupdate_options -locations none -no-obsolete -disable-heuristic similartext -disable-heuristic number
                    -disable-heuristic sametext -source-language en -I . app core widgets)

add_custom_target(update_translations)
foreach(language de zh_CN)
  set(source "${CMAKE_CURRENT_SOURCE_DIR}/pugmark_${language}.ts")
  set(compiled "${CMAKE_CURRENT_BINARY_DIR}/pugmark_${language}.qm")
  list(APPEND compiled_files "${compiled}")
  add_custom_command(OUTPUT "${compiled}" COMMAND Qt6::lrelease -silent -nounfinished "${source}" -qm "${compiled}"
                     DEPENDS "${source}" VERBATIM)
  add_custom_command(TARGET update_translations POST_BUILD
                     COMMAND Qt6::lupdate ${lupdate_options} -target-language ${language} -ts "${source}"
                     WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" VERBATIM)
endforeach()

add_library(pugmark_translation_data OBJECT)
target_link_libraries(pugmark_translation_data PRIVATE Qt6::Core)
qt_add_resources(pugmark_translation_data translations PREFIX /translations BASE "${CMAKE_CURRENT_BINARY_DIR}"
                 FILES ${compiled_files})

# Nothing names a symbol of the data, so the linker would leave it out of a static library.
add_library(pugmark_translations INTERFACE)
target_link_libraries(pugmark_translations INTERFACE pugmark_translation_data $<TARGET_OBJECTS:pugmark_translation_data>)
