#include "core/formats/dlc_model_config.h"

#include "core/base/atomic_file.h"
#include "core/formats/yaml_file.h"

namespace pugmark {
namespace {

/// %1 is the number of keypoints and %2 their names. DeepLabCut demands training settings even to analyse.
constexpr const char* kDlcHrnetSettings = R"(net_type: hrnet_w32
method: td
device: auto
metadata:
  bodyparts: %2
  unique_bodyparts: []
  individuals: [animal0]  # One name for each animal in a frame.
model:
  backbone:
    type: HRNet
    model_name: hrnet_w32
    pretrained: false
    freeze_bn_stats: true
    freeze_bn_weights: false
    interpolate_branches: false
    increased_channel_count: false
  backbone_output_channels: 32
  heads:
    bodypart:
      type: HeatmapHead
      heatmap_config: {channels: [32, %1], kernel_size: [1], strides: [1]}
      predictor: {type: HeatmapPredictor, apply_sigmoid: false, clip_scores: true, location_refinement: false}
      target_generator:
        type: HeatmapGaussianGenerator
        num_heatmaps: %1
        pos_dist_thresh: 17
        heatmap_mode: KEYPOINT
        generate_locref: false
      criterion:
        heatmap: {type: WeightedMSECriterion, weight: 1.0}
data:
  colormode: RGB
  inference:
    normalize_images: true
    top_down_crop: {width: 256, height: 256}
  train:
    normalize_images: true
    top_down_crop: {width: 256, height: 256}
    affine: {p: 0.5, rotation: 30, scaling: [1.0, 1.0], translation: 0}
    gaussian_noise: 12.75
runner:
  type: PoseTrainingRunner
  key_metric: test.mAP
  optimizer: {type: AdamW, params: {lr: 0.00001}}
  snapshots: {max_snapshots: 5, save_epochs: 25}
train_settings: {batch_size: 1, epochs: 200, seed: 42}
)";

/// %1 is the architecture.
constexpr const char* kDlcDetectorSettings = R"(detector:
  model: {type: FasterRCNN, variant: %1, box_score_thresh: 0.6, freeze_bn_stats: true}
  data:
    colormode: RGB
    inference: {normalize_images: true}
    train: {normalize_images: true}
  runner:
    type: DetectorTrainingRunner
    key_metric: "test.mAP@50:95"
    optimizer: {type: AdamW, params: {lr: 0.00001}}
    snapshots: {max_snapshots: 5, save_epochs: 25}
  train_settings: {batch_size: 1, epochs: 250}
)";

} // namespace

void writeDlcModelConfig(const QString& path, const Skeleton& skeleton, const QString& detectorArchitecture) {
    QString text = QString(kDlcHrnetSettings).arg(QString::number(skeleton.size()), yamlList(skeleton.keypoints));
    if (!detectorArchitecture.isEmpty()) {
        text += QString(kDlcDetectorSettings).arg(yamlQuoted(detectorArchitecture));
    }
    writeFile(path, text.toUtf8());
}

} // namespace pugmark
