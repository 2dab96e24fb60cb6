# Config schema version. Do not edit manually.
config_version: 0
model:
  backbone:
    type: DLCRNet
    model_name: resnet50
    pretrained: true
    output_stride: 16
  heads:
    bodypart:
      type: DLCRNetHead
      predictor:
        type: PartAffinityFieldPredictor
        num_animals: 1
        num_multibodyparts: 5
        num_uniquebodyparts: 0
        nms_radius: 5
        sigma: 1.0
        locref_stdev: 7.2801
        min_affinity: 0.05
        graph:
        - - 0
          - 1
        - - 0
          - 2
        - - 0
          - 3
        - - 0
          - 4
        - - 1
          - 2
        - - 1
          - 3
        - - 1
          - 4
        - - 2
          - 3
        - - 2
          - 4
        - - 3
          - 4
        edges_to_keep:
        - 0
        - 1
        - 2
        - 3
        - 4
        - 5
        - 6
        - 7
        - 8
        - 9
      target_generator:
        type: SequentialGenerator
        generators:
        - type: HeatmapPlateauGenerator
          num_heatmaps: 5
          pos_dist_thresh: 17
          heatmap_mode: KEYPOINT
          generate_locref: true
          locref_std: 7.2801
        - type: PartAffinityFieldGenerator
          graph:
          - - 0
            - 1
          - - 0
            - 2
          - - 0
            - 3
          - - 0
            - 4
          - - 1
            - 2
          - - 1
            - 3
          - - 1
            - 4
          - - 2
            - 3
          - - 2
            - 4
          - - 3
            - 4
          width: 20
      criterion:
        heatmap:
          type: WeightedBCECriterion
          weight: 1.0
        locref:
          type: WeightedHuberCriterion
          weight: 0.05
        paf:
          type: WeightedHuberCriterion
          weight: 0.1
      heatmap_config:
        channels:
        - 2304
        - 5
        kernel_size:
        - 3
        strides:
        - 2
      locref_config:
        channels:
        - 2304
        - 10
        kernel_size:
        - 3
        strides:
        - 2
      paf_config:
        channels:
        - 2304
        - 20
        kernel_size:
        - 3
        strides:
        - 2
      num_stages: 5
  backbone_output_channels: 2304
  neck:
  pose_model:
    stride: 8
net_type: dlcrnet_stride16_ms5
method: bu
device: auto
metadata:
  project_path: .
  pose_config_path: pytorch_config.yaml
  bodyparts:
  - snout
  - left_ear
  - right_ear
  - back
  - tail_base
  unique_bodyparts: []
  individuals:
  - mouse0
  with_identity:
data:
  bbox_margin: 20
  colormode: RGB
  gen_sampling:
  inference:
    resize:
    longest_max_size:
    hflip:
    affine:
    random_bbox_transform:
    crop_sampling:
    hist_eq: false
    motion_blur: false
    covering:
    elastic_transform:
    grayscale:
    gaussian_noise:
    auto_padding:
    normalize_images: true
    scale_to_unit_range: false
    top_down_crop:
    collate:
  train:
    resize:
    longest_max_size:
    hflip:
    affine:
      p: 0.5
      rotation: 30
      scaling:
      - 0.5
      - 1.25
      translation: 0
    random_bbox_transform:
    crop_sampling:
      width: 448
      height: 448
      max_shift: 0.1
      method: hybrid
    hist_eq: false
    motion_blur: true
    covering:
    elastic_transform:
    grayscale:
    gaussian_noise: 12.75
    auto_padding:
    normalize_images: true
    scale_to_unit_range: false
    top_down_crop:
    collate:
  loader:
runner:
  type: PoseTrainingRunner
  gpus:
  device: auto
  key_metric: test.mAP
  key_metric_asc: true
  eval_interval: 25
  optimizer:
    type: AdamW
    params:
      lr: 0.0001
  scheduler:
    type: LRListScheduler
    params:
      lr_list:
      - - 1e-05
      - - 1e-06
      milestones:
      - 160
      - 190
  snapshots:
    max_snapshots: 5
    save_epochs: 25
    save_optimizer_state: false
  snapshot_prefix:
  load_weights_only:
train_settings:
  batch_size: 8
  dataloader_workers: 0
  dataloader_pin_memory: false
  display_iters: 500
  epochs: 200
  seed: 42
  weight_init:
inference:
  multithreading:
    enabled: true
    queue_length: 4
    timeout: 30.0
  compile:
    enabled: false
    backend: inductor
  autocast:
    enabled: false
  conditions:
  snapshot:
  eval:
    mode: all
    pcutoff: 0.6
    comparison_bodyparts: all
    per_keypoint_evaluation: false
    force_multi_animal: false
  output_dir:
logger:
with_center_keypoints: false
detector:
resume_training_from:
