#pragma once

// DeepLabCut's pytorch_config.yaml.

#include "core/nn/network_config.h"

namespace pugmark {

inline constexpr int kMaxModelKeypoints = 500;
inline constexpr int kLargestCropSide = 1024;

/// Throws an Error that names the setting that is wrong or that Pugmark does not follow.
NetworkConfig networkConfigOf(const Setting& settings, const QString& path);
NetworkConfig readNetworkConfig(const QString& path);
/// The detector's part of such settings, which may have none. Throws likewise.
DetectorConfig detectorConfigOf(const Setting& settings);

/// A new network of that name in architectures.h, or dlcrnet_stride16_ms5. HRNets and ResNets get the head that the
/// SuperAnimal zoo gives them, and resnet_50 its group norm. A DLCRNet gets an edge between every two keypoints, in
/// DeepLabCut's order: (0, 1), (0, 2)... (1, 2)...
NetworkConfig standardConfig(const QString& architecture, const Skeleton& skeleton);
/// The settings of a detector of that name, as the zoo has them.
Setting standardDetectorSettings(const QString& architecture);

/// `settings` with the names and every count of these keypoints, in the layers that `head` has.
Setting withKeypoints(Setting settings, const HeadConfig& head, const QStringList& keypoints);

/// Writes the file with which DeepLabCut builds and runs `spec.network`, with the keypoints and the crop of `spec`.
/// `detectorArchitecture` is empty if the model has no detector that DeepLabCut can run. Atomic. Throws Error.
void writeNetworkConfig(const QString& path, const PoseSpec& spec, const QString& detectorArchitecture);

} // namespace pugmark
