# Config schema version. Do not edit manually.
config_version: 0
model:
  backbone:
    type: HRNet
    model_name: hrnet_w18
    freeze_bn_stats: false
    freeze_bn_weights: false
    interpolate_branches: true
    increased_channel_count: false
  heads:
    bodypart:
      type: DEKRHead
      weight_init: dekr
      target_generator:
        type: DEKRGenerator
        num_joints: 5
        pos_dist_thresh: 17
        bg_weight: 0.1
      criterion:
        heatmap:
          type: DEKRHeatmapLoss
          weight: 1
        offset:
          type: DEKROffsetLoss
          weight: 0.03
      predictor:
        type: DEKRPredictor
        apply_sigmoid: false
        use_heatmap: false
        clip_scores: true
        num_animals: 1
        keypoint_score_type: combined
        max_absorb_distance: 75
        nms_threshold: 0.05
        apply_pose_nms: true
      heatmap_config:
        channels:
        - 270
        - 18
        - 6
        num_blocks: 1
        dilation_rate: 1
        final_conv_kernel: 1
      offset_config:
        channels:
        - 270
        - 75
        - 5
        num_offset_per_kpt: 15
        num_blocks: 2
        dilation_rate: 1
        final_conv_kernel: 1
  backbone_output_channels: 270
  neck:
  pose_model:
net_type: dekr_w18
method: bu
device: auto
metadata:
  project_path: /home/ana/reach-ana-2026-12-24
  pose_config_path: /home/ana/reach-ana-2026-12-24/dlc-models-pytorch/iteration-0/reachJan5-trainset95shuffle8/train/pytorch_config.yaml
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
  eval_interval: 10
  optimizer:
    type: AdamW
    params:
      lr: 0.0005
  scheduler:
    type: LRListScheduler
    params:
      lr_list:
      - - 0.0001
      - - 1e-05
      milestones:
      - 90
      - 120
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
with_center_keypoints: true
detector:
resume_training_from:
