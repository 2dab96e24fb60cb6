# It links no more than it tests, so that tests/sanitizers/thread builds it quickly.
pugmark_tests(
  job_queue
  SOURCES job_queue_test.cpp
  LINK pugmark_job_queue
  SUITES JobQueueTest)
