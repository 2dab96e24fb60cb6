find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
pugmark_tests(
  language
  SOURCES command_files_test.cpp language_test.cpp translation_files_test.cpp window_files_test.cpp window_text_test.cpp
  LINK pugmark_formats pugmark_language pugmark_training pugmark_window Qt6::Network
  SUITES CommandFilesTest LanguageTest TranslationFilesTest WindowFilesTest WindowTextTest)
set_target_properties(test_language PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
file(GENERATE OUTPUT "${PROJECT_BINARY_DIR}/tests/lupdate-path" CONTENT "$<TARGET_FILE:Qt6::lupdate>")
add_dependencies(test_language pugmark)
