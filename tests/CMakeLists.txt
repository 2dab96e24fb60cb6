foreach(folder support base pose video formats project proofing zoo checkpoint nn inference models top_down whole_frame
               live evaluation training analysis ethogram multiview body editing study batches cluster commands widgets
               figures job_queue window train_window review behavior_window ethogram_window space language packaging)
  add_subdirectory(${folder})
endforeach()
