#include "core/base/error.h"
#include "core/inference/config_file.h"
#include "core/inference/settings_file.h"

// Every count of keypoints here is 1, for withKeypoints() to replace.

namespace pugmark {
namespace {

/// %1 is the net_type, %2 the method and %3 the model. DeepLabCut demands training settings even to analyse.
constexpr const char* kCommonSettings = R"(
net_type: %1
method: %2
device: auto
metadata: {bodyparts: [point], unique_bodyparts: [], individuals: [animal0]}
model: %3
data:
  colormode: RGB
  inference: {normalize_images: true}
  train:
    normalize_images: true
    affine: {p: 0.5, rotation: 30, scaling: [1.0, 1.0], translation: 0}
    gaussian_noise: 12.75
runner:
  type: PoseTrainingRunner
  key_metric: test.mAP
  optimizer: {type: AdamW, params: {lr: 0.00001}}
  snapshots: {max_snapshots: 5, save_epochs: 25}
train_settings: {batch_size: 1, epochs: 200, seed: 42}
)";

/// %1 is the width.
constexpr const char* kHrnetBackboneSettings = R"(
  backbone: {type: HRNet, model_name: hrnet_w%1, freeze_bn_stats: true, freeze_bn_weights: false,
             interpolate_branches: false, increased_channel_count: false}
  backbone_output_channels: %1)";

constexpr const char* kHrnetHeadSettings = R"(
  heads:
    bodypart:
      type: HeatmapHead
      heatmap_config: {channels: [%1, 1], kernel_size: [1], strides: [1]}
      predictor: {type: HeatmapPredictor, apply_sigmoid: false, clip_scores: true, location_refinement: false}
      target_generator: {type: HeatmapGaussianGenerator, num_heatmaps: 1, pos_dist_thresh: 17, heatmap_mode: KEYPOINT,
                         generate_locref: false}
      criterion: {heatmap: {type: WeightedMSECriterion, weight: 1.0}})";

/// %1 is the backbone's name.
constexpr const char* kResNetSettings = R"(
  backbone: {type: ResNet, model_name: %1, output_stride: 16, freeze_bn_stats: true, freeze_bn_weights: false}
  backbone_output_channels: 2048
  heads:
    bodypart:
      type: HeatmapHead
      heatmap_config: {channels: [2048, 1], kernel_size: [3], strides: [2]}
      locref_config: {channels: [2048, 2], kernel_size: [3], strides: [2]}
      predictor: {type: HeatmapPredictor, apply_sigmoid: false, clip_scores: true, location_refinement: true,
                  locref_std: 7.2801}
      target_generator: {type: HeatmapGaussianGenerator, num_heatmaps: 1, pos_dist_thresh: 17, heatmap_mode: KEYPOINT,
                         generate_locref: true, locref_std: 7.2801}
      criterion:
        heatmap: {type: WeightedMSECriterion, weight: 1.0}
        locref: {type: WeightedHuberCriterion, weight: 0.05})";

/// %1 is the size's letter, %2 and %3 its depth and width, and %4 the channels that those give.
constexpr const char* kRtmPoseSettings = R"(
  backbone: {type: CSPNeXt, model_name: cspnext_%1, freeze_bn_stats: false, freeze_bn_weights: false,
             deepen_factor: %2, widen_factor: %3}
  backbone_output_channels: %4
  heads:
    bodypart:
      type: RTMCCHead
      input_size: [256, 256]
      in_channels: %4
      out_channels: 1
      in_featuremap_size: [8, 8]
      simcc_split_ratio: 2.0
      final_layer_kernel_size: 7
      gau_cfg: {hidden_dims: 256, s: 128, expansion_factor: 2, dropout_rate: 0, drop_path: 0.0, act_fn: SiLU,
                use_rel_bias: false, pos_enc: false}
      predictor: {type: SimCCPredictor, simcc_split_ratio: 2.0, sigma: [5.66, 5.66], decode_beta: 150.0}
      target_generator: {type: SimCCGenerator, input_size: [256, 256], smoothing_type: gaussian, sigma: [5.66, 5.66],
                         simcc_split_ratio: 2.0, label_smooth_weight: 0.0, normalize: false}
      criterion:
        x: {type: KLDiscreteLoss, use_target_weight: true, beta: 10.0, label_softmax: true}
        y: {type: KLDiscreteLoss, use_target_weight: true, beta: 10.0, label_softmax: true})";

constexpr const char* kTokenPoseSettings = R"(
  neck: {type: Transformer, feature_size: [64, 64], patch_size: [4, 4], num_keypoints: 1, channels: 32, dim: 192,
         heads: 8, depth: 6}
  heads:
    bodypart:
      type: TransformerHead
      dim: 192
      hidden_heatmap_dim: 384
      heatmap_dim: 4096
      heatmap_size: [64, 64]
      apply_multi: true
      apply_init: true
      head_stride: 1
      predictor: {type: HeatmapPredictor, location_refinement: false}
      target_generator: {type: HeatmapPlateauGenerator, num_heatmaps: 1, pos_dist_thresh: 17, heatmap_mode: KEYPOINT,
                         generate_locref: false}
      criterion: {type: WeightedBCECriterion})";

/// %1 is the list of edges.
constexpr const char* kDlcrnetSettings = R"(
  backbone: {type: DLCRNet, model_name: resnet50, output_stride: 16}
  backbone_output_channels: 2304
  heads:
    bodypart:
      type: DLCRNetHead
      num_stages: 5
      heatmap_config: {channels: [2304, 1], kernel_size: [3], strides: [2]}
      locref_config: {channels: [2304, 2], kernel_size: [3], strides: [2]}
      paf_config: {channels: [2304, 2], kernel_size: [3], strides: [2]}
      predictor: {type: PartAffinityFieldPredictor, num_animals: 1, num_multibodyparts: 1, num_uniquebodyparts: 0,
                  nms_radius: 5, sigma: 1.0, locref_stdev: 7.2801, min_affinity: 0.05, graph: &edges [%1]}
      target_generator:
        type: SequentialGenerator
        generators:
        - {type: HeatmapPlateauGenerator, num_heatmaps: 1, pos_dist_thresh: 17, heatmap_mode: KEYPOINT,
           generate_locref: true, locref_std: 7.2801}
        - {type: PartAffinityFieldGenerator, graph: *edges, width: 20}
      criterion:
        heatmap: {type: WeightedBCECriterion, weight: 1.0}
        locref: {type: WeightedHuberCriterion, weight: 0.05}
        paf: {type: WeightedHuberCriterion, weight: 0.1})";

/// %1 says which network it is.
constexpr const char* kDetectorSettings = R"(
model: {%1, box_score_thresh: 0.6, freeze_bn_stats: true}
data: {colormode: RGB, inference: {normalize_images: true}, train: {normalize_images: true}}
runner:
  type: DetectorTrainingRunner
  key_metric: "test.mAP@50:95"
  optimizer: {type: AdamW, params: {lr: 0.00001}}
  snapshots: {max_snapshots: 5, save_epochs: 25}
train_settings: {batch_size: 1, epochs: 250}
)";

QString everyEdge(int keypoints) {
    constexpr int kMostJoined = 200;
    if (keypoints < 2 || keypoints > kMostJoined) {
        throw Error(Text::tr("A DLCRNet needs 2 to %1 keypoints. Choose another network.").arg(kMostJoined));
    }
    QStringList edges;
    for (int first = 0; first < keypoints; ++first) {
        for (int second = first + 1; second < keypoints; ++second) {
            edges << QString("[%1, %2]").arg(first).arg(second);
        }
    }
    return edges.join(", ");
}

QString standardModelSettings(const QString& architecture, int keypoints) {
    if (architecture.startsWith("hrnet_w")) {
        return (QString(kHrnetBackboneSettings) + kHrnetHeadSettings).arg(architecture.section('w', 1));
    }
    if (architecture == "resnet_50" || architecture == "resnet_101") {
        return QString(kResNetSettings).arg(architecture == "resnet_50" ? "resnet50_gn" : "resnet101");
    }
    if (architecture == "animaltokenpose_base") {
        return QString(kHrnetBackboneSettings).arg(32) + kTokenPoseSettings;
    }
    if (architecture == "rtmpose_s") {
        return QString(kRtmPoseSettings).arg("s", "0.33", "0.5", "512");
    }
    if (architecture == "rtmpose_m") {
        return QString(kRtmPoseSettings).arg("m", "0.67", "0.75", "768");
    }
    if (architecture == "rtmpose_x") {
        return QString(kRtmPoseSettings).arg("x", "1.33", "1.25", "1280");
    }
    PUGMARK_CHECK(architecture.startsWith("dlcrnet"));
    return QString(kDlcrnetSettings).arg(everyEdge(keypoints));
}

} // namespace

NetworkConfig standardConfig(const QString& architecture, const Skeleton& skeleton) {
    const bool dlcrnet = architecture.startsWith("dlcrnet");
    const QString model = standardModelSettings(architecture, skeleton.size());
    NetworkConfig config = networkConfigOf(
        parseSettings(QString(kCommonSettings)
                          .arg(dlcrnet ? "dlcrnet_stride16_ms5" : architecture, dlcrnet ? "bu" : "td", model)),
        {});
    config.settings = withKeypoints(std::move(config.settings), config.head, skeleton.keypoints);
    config.skeleton = skeleton;
    return config;
}

Setting standardDetectorSettings(const QString& architecture) {
    const QString kind = architecture == "ssdlite" ? "type: SSDLite" : "type: FasterRCNN, variant: " + architecture;
    return parseSettings(QString(kDetectorSettings).arg(kind));
}

} // namespace pugmark
