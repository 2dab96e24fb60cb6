config_version: 0
Task: reach
scorer: ana
date: Jan5
multianimalproject: false
identity:
project_path: /home/ana/reach-ana-2026-12-24
pose_config_path:
engine: pytorch
video_sets:
  /home/ana/reach-ana-2026-12-24/videos/clip.avi:
    crop: 0, 160, 0, 120
bodyparts:
- snout
- LeftEar
- RightEar
- épaule
- tail base
individuals:
- individual_1
uniquebodyparts: []
multianimalbodyparts: []
start: 0.0
stop: 1.0
numframes2pick: 20
skeleton:
- - snout
  - LeftEar
- - snout
  - RightEar
- - épaule
  - tail base
- - objectA
  - snout
skeleton_color: black
pcutoff: 0.6
dotsize: 12
alphavalue: 0.7
colormap: rainbow
TrainingFraction:
- 0.95
iteration: 0
default_net_type: resnet_50
default_augmenter: default
default_track_method:
snapshotindex: -1
detector_snapshotindex: -1
batch_size: 8
detector_batch_size: 1
cropping: false
x1: 0
x2: 640
y1: 277
y2: 624
corner2move2:
- 50
- 50
move2corner: true
SuperAnimalConversionTables:
resnet:
croppedtraining:
