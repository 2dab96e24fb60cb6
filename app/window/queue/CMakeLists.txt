# Work off the window's thread. It needs only Qt Core, so that it builds quickly under the thread sanitizer.
pugmark_library(job_queue MOC SOURCES background.cpp job_queue.cpp mailbox.cpp track_loan.cpp PUBLIC pugmark_pose)
set_target_properties(pugmark_job_queue PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
