pugmark_library(test_support SOURCES test_main.cpp PUBLIC pugmark_base Qt6::Test PRIVATE OpenCV::core Qt6::Widgets)
target_compile_definitions(pugmark_test_support PRIVATE PUGMARK_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                        PUGMARK_BINARY_DIR="${PROJECT_BINARY_DIR}")
