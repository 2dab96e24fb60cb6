find_package(ZLIB REQUIRED)
pugmark_tests(
  formats
  SOURCES csv_tracks_test.cpp labels_test.cpp other_tools_test.cpp pandas_test.cpp real_formats_test.cpp
          round_trip_test.cpp writers_test.cpp
  LINK pugmark_formats Qt6::Gui ZLIB::ZLIB
  SUITES CsvTracksTest LabelsTest OtherToolsTest PandasTest RoundTripTest WritersTest
  REALDATA RealFormatsTest)
set_target_properties(test_formats PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  add_subdirectory(../fuzz fuzz)
endif()
