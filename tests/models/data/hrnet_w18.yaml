# Config schema version. Do not edit manually.
config_version: 0
model:
  backbone:
    type: HRNet
    model_name: hrnet_w18
    freeze_bn_stats: true
    freeze_bn_weights: false
    interpolate_branches: false
    increased_channel_count: false
  heads:
    bodypart:
      type: HeatmapHead
      weight_init: normal
      predictor:
        type: HeatmapPredictor
        apply_sigmoid: false
        clip_scores: true
        location_refinement: true
        locref_std: 7.2801
      target_generator:
        type: HeatmapGaussianGenerator
        num_heatmaps: 5
        pos_dist_thresh: 17
        heatmap_mode: KEYPOINT
        gradient_masking: true
        background_weight: 0.0
        generate_locref: true
        locref_std: 7.2801
      criterion:
        heatmap:
          type: WeightedMSECriterion
          weight: 1.0
        locref:
          type: WeightedHuberCriterion
          weight: 0.05
      heatmap_config:
        channels:
        - 18
        kernel_size: []
        strides: []
        final_conv:
          out_channels: 5
          kernel_size: 1
      locref_config:
        channels:
        - 18
        kernel_size: []
        strides: []
        final_conv:
          out_channels: 10
          kernel_size: 1
  backbone_output_channels: 18
  neck:
  pose_model:
net_type: hrnet_w18
method: td
device: auto
metadata:
  project_path: /home/ana/reach-ana-2026-12-24
  pose_config_path: /home/ana/reach-ana-2026-12-24/dlc-models-pytorch/iteration-0/reachJan5-trainset95shuffle4/train/pytorch_config.yaml
  bodyparts:
  - snout
  - LeftEar
  - RightEar
  - épaule
  - tail base
  unique_bodyparts: []
  individuals:
  - individual_1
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
      pad_width_divisor: 32
      pad_height_divisor: 32
    normalize_images: true
    scale_to_unit_range: false
    top_down_crop:
      width: 256
      height: 256
    collate:
  train:
    resize:
    longest_max_size:
    hflip:
    affine:
      p: 0.5
      rotation: 30
      scaling:
      - 1.0
      - 1.0
      translation: 0
    random_bbox_transform:
    crop_sampling:
    hist_eq: false
    motion_blur: true
    covering:
    elastic_transform:
    grayscale:
    gaussian_noise: 12.75
    auto_padding:
      pad_width_divisor: 32
      pad_height_divisor: 32
    normalize_images: true
    scale_to_unit_range: false
    top_down_crop:
      width: 256
      height: 256
    collate:
  loader:
runner:
  type: PoseTrainingRunner
  gpus:
  device: auto
  key_metric: test.mAP
  key_metric_asc: true
  eval_interval: 10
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
  model:
    type: SSDLite
    freeze_bn_stats: true
    freeze_bn_weights: false
    variant:
    box_score_thresh: 0.01
  device: auto
  data:
    colormode: RGB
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
      hflip: true
      affine:
        p: 0.5
        rotation: 30
        scaling:
        - 1.0
        - 1.0
        translation: 40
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
        type: ResizeFromDataSizeCollate
        min_scale: 0.4
        max_scale: 1.0
        min_short_side: 128
        max_short_side: 1152
        multiple_of: 32
        to_square: false
  runner:
    type: DetectorTrainingRunner
    gpus:
    device: auto
    key_metric: test.mAP@50:95
    key_metric_asc: true
    eval_interval: 10
    optimizer:
      type: AdamW
      params:
        lr: 0.0001
    scheduler:
      type: LRListScheduler
      params:
        milestones:
        - 160
        lr_list:
        - - 1e-05
    snapshots:
      max_snapshots: 5
      save_epochs: 25
      save_optimizer_state: false
    snapshot_prefix:
    load_weights_only:
  train_settings:
    batch_size: 16
    dataloader_workers: 0
    dataloader_pin_memory: false
    display_iters: 500
    epochs: 250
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
  resume_training_from:
resume_training_from:
