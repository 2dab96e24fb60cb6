pugmark_library(
  training
  SOURCES camera.cpp cutout.cpp drawn_mouse.cpp floors.cpp paint.cpp picture.cpp preview.cpp random.cpp
          sample_video.cpp scenes.cpp sprite.cpp
          conversion.cpp dataset.cpp evaluate.cpp model_card.cpp pseudo_labels.cpp train.cpp
  PUBLIC pugmark_inference
  PRIVATE pugmark_checkpoint pugmark_formats pugmark_zoo)
set_target_properties(pugmark_training PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 11)
