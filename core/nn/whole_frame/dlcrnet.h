#pragma once

// Training DLCRNet. It learns from square crops about one animal, with whatever other animals show in them, and runs
// on whole frames that are scaled so that animals are as large as in those crops.

#include "core/nn/learner.h"
#include "core/nn/networks.h"
#include "core/nn/runtime.h"

namespace pugmark {

/// Whether these have DLCRNet's backbone and head.
bool isDlcrnet(const Weights& weights);

/// A new network for the keypoints of `spec`, on ImageNet's ResNet-50 in timm's layout. `spec.network` must be
/// DeepLabCut's dlcrnet_stride16_ms5; the limbs and the framing are written to `spec`. Throws an Error that names
/// `path`.
Weights dlcrnetFromImageNet(Weights resnet50, const QString& path, PoseSpec& spec, std::uint64_t seed);

/// Makes `spec` fit labels whose animals' boxes have this median diagonal. A network that was trained here keeps its
/// crops, and frames are scaled to suit; one from DeepLabCut gets crops at the frames' own scale.
void fitFrameScale(PoseSpec& spec, float medianDiagonal);

/// Gives the network the keypoints of `skeleton`: number i is the old number `sources[i]`, or new if that is -1. Old
/// limbs between the points that stay are kept, and so are their maps if no point goes. `spec` follows. Throws an
/// Error that names `path` for a head other than the usual one.
Weights withDlcrnetKeypoints(Weights weights, const QString& path, PoseSpec& spec, const Skeleton& skeleton,
                             std::span<const int> sources);

/// For any backbone with a DLCRNetHead. A ResNet up to its second stage and the statistics of all batch norms stay as
/// they are. An Undefined point gets no gradient, and nor do its limbs. Throws an Error that names `path` unless
/// `start` is this network.
std::unique_ptr<Learner> makeDlcrnetLearner(Weights start, const QString& path, const PoseSpec& spec,
                                            const Runtime& runtime);

} // namespace pugmark
