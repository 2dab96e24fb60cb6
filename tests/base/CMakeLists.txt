pugmark_tests(base SOURCES atomic_file_test.cpp LINK pugmark_base SUITES AtomicFileTest)
