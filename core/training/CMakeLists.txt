# Three unity files, so that a change to one part does not compile the others.
set(scenes camera.cpp cutout.cpp drawn_mouse.cpp floors.cpp paint.cpp picture.cpp preview.cpp random.cpp
           sample_video.cpp scenes.cpp sprite.cpp)
set(data conversion.cpp dataset.cpp evaluate.cpp label_check.cpp labelled_sightings.cpp matching.cpp
         name_table_file.cpp run_record.cpp superset.cpp versioned_json.cpp)
set(runs adapt.cpp augmenter.cpp conversion_plan.cpp distil.cpp lesson.cpp material.cpp model_card.cpp
         model_output.cpp new_network.cpp pseudo_labels.cpp resume_folder.cpp start_model.cpp train.cpp train_options.cpp
         train_plan.cpp validation.cpp)
pugmark_library(
  training
  SOURCES ${scenes} ${data} ${runs}
  PUBLIC pugmark_evaluation pugmark_inference
  PRIVATE pugmark_checkpoint pugmark_formats pugmark_labelsets pugmark_top_down pugmark_zoo yaml-cpp)
set_target_properties(pugmark_training PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
foreach(group scenes data runs)
  set_source_files_properties(${${group}} PROPERTIES UNITY_GROUP ${group})
endforeach()
