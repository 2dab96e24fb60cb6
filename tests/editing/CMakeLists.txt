pugmark_tests(
  editing
  SOURCES document_test.cpp
  LINK pugmark_editing
  SUITES DocumentTest)
