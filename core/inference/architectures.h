#pragma once

// The one table of the networks that Pugmark builds from DeepLabCut's files.

#include "core/checkpoint/weights.h"
#include "core/nn/network_config.h"
#include "core/nn/runtime.h"

#include <memory>

namespace pugmark {

/// Two networks that are not DeepLabCut's, and so have no row.
inline constexpr QLatin1StringView kCompactArchitecture("compact");
inline constexpr QLatin1StringView kYoloArchitecture("yolov8_pose");

/// Each factory throws an Error that names `path` unless `weights` are exactly its network's. With `exact`, it
/// computes what DeepLabCut computes. `spec.network` is set; the keypoints are those of `spec.skeleton`.
using PoseFactory = std::unique_ptr<PoseNetwork> (*)(Weights weights, const QString& path, const PoseSpec& spec,
                                                     const Runtime& runtime, bool exact);
using DetectorFactory = std::unique_ptr<Detector> (*)(Weights weights, const QString& path,
                                                      const DetectorConfig& config, const Runtime& runtime, bool exact);

struct PoseArchitecture {
    const char* name;  ///< DeepLabCut's net_type, as in model.json and the catalogue.
    const char* title; ///< For people.
    /// What a configuration must say to mean this network. A null backbone is that of any row with a HeatmapHead.
    const char* backboneType;
    const char* backboneName;
    const char* headType;
    PoseFactory topDown; ///< Null if it cannot run on crops.
    bool wholeFrame;     ///< It can run on whole frames.
    bool trains;
};

struct DetectorArchitecture {
    const char* name;
    const char* title;
    const char* telltale; ///< The start of a tensor's name, which no later row has.
    DetectorFactory make;
    bool trains;
};

std::span<const PoseArchitecture> poseArchitectures();
std::span<const DetectorArchitecture> detectorArchitectures();

/// Throws an Error that names the part of `config` that Pugmark cannot run, and says what to do.
const PoseArchitecture& poseArchitecture(const NetworkConfig& config);
/// Null unless `weights` are those of one of DeepLabCut's detectors.
const DetectorArchitecture* detectorArchitecture(const Weights& weights);

/// Whether the name of any array starts so.
bool hasArraysUnder(const Weights& weights, const std::string& prefix);

/// The name of a row of either table as people write it; any other name as it is.
QString architectureTitle(const QString& name);
/// Whether Pugmark can train the network of that name, besides running it.
bool architectureTrains(const QString& name);

} // namespace pugmark
