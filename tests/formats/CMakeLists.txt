pugmark_tests(
  formats
  SOURCES csv_tracks_test.cpp labels_test.cpp pandas_test.cpp real_formats_test.cpp writers_test.cpp
  LINK pugmark_formats Qt6::Gui
  SUITES CsvTracksTest LabelsTest PandasTest WritersTest
  REALDATA RealFormatsTest)
set_target_properties(test_formats PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
