#pragma once

// The networks that a new model can be, and what each can begin with.

#include "core/checkpoint/weights.h"
#include "core/nn/networks.h"

namespace pugmark {

/// In place of a backbone: random weights.
inline constexpr QLatin1StringView kNoBackbone("none");

struct NewNetwork {
    QString name;         ///< As --network takes it.
    QString architecture; ///< As in model.json.
    QString title;
    QString backbone; ///< As backboneTitle() gives it.
    QString imageNet; ///< That backbone's name in the zoo; empty if the zoo lacks it.

    bool compact() const { return name == "compact"; }
    bool wholeFrame() const { return name == "dlcrnet"; }
    /// The others keep the first layers of their backbone fixed, so they need ImageNet's.
    bool startsAtRandom() const { return !compact() && !wholeFrame(); }
};

/// The compact one first, and each plain network before any other with its backbone.
const std::vector<NewNetwork>& newNetworks();
QStringList newNetworkNames();
/// By its name or its architecture; null if there is none.
const NewNetwork* findNewNetwork(const QString& name);

/// The arrays of the backbone of a model, or of timm's ImageNet classifier, under the names that DeepLabCut gives them.
Weights backboneArrays(const Weights& weights);
/// Such as ResNet-50 or HRNet-w32, for the result of backboneArrays().
QString backboneTitle(const Weights& backbone);

/// An untrained network, other than the compact one, for the keypoints and the crop of `spec`, which gets the rest of
/// its description. `backbone` is from backboneArrays(), or empty. Throws an Error that names `path`.
Weights buildNewNetwork(const NewNetwork& network, const Weights& backbone, const QString& path, PoseSpec& spec,
                        std::uint64_t seed);

} // namespace pugmark
