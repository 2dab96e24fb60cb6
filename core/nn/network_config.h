#pragma once

// A network as DeepLabCut's pytorch_config.yaml describes it. Plain data: core/inference/config_file.h reads and writes
// it.

#include "core/nn/networks.h"
#include "core/nn/setting.h"

namespace pugmark {

enum class PoseMethod {
    TopDown,    ///< A detector finds each animal, and the network sees its crop.
    WholeFrame, ///< DeepLabCut's "bottom-up", for one animal or for several.
};

struct BackboneConfig {
    QString type;             ///< ResNet, HRNet, DLCRNet or CSPNeXt.
    QString name;             ///< Such as resnet50_gn, resnet101, hrnet_w18 or cspnext_s.
    int stride = 4;           ///< Pixels to a cell of its output.
    bool allBranches = false; ///< An HRNet gives all four resolutions, enlarged to the finest, instead of only that.
    bool widened = false;     ///< An HRNet ends each resolution with a bottleneck, to 128, 256, 512 and 1024 channels.
};

/// Transposed convolutions without padding and with ReLU between them, then perhaps a plain convolution. The number of
/// maps that come out is not stored: it follows from the keypoints.
struct DeconvConfig {
    struct Layer {
        int channels = 0; ///< That come out of it. Ignored for the last layer of all.
        int kernel = 3;
        int stride = 2;
    };
    std::vector<Layer> layers;
    int finalKernel = 0; ///< Of the plain convolution; 0 if there is none.

    /// How many times finer its output is than its input.
    int gain() const;
};

struct HeadConfig {
    QString type;                             ///< HeatmapHead, DLCRNetHead, RTMCCHead or TransformerHead.
    DeconvConfig heatmaps{};                  ///< Of the first two types.
    std::optional<DeconvConfig> offsets{};    ///< Location refinement: x and y for each keypoint.
    std::optional<DeconvConfig> affinities{}; ///< Part-affinity fields: x and y for each edge.
    bool sigmoid = false;                     ///< The maps are logits.
    bool refine = false;                      ///< The offsets are used. A head can have them and not use them.
    float offsetScale = 7.2801F;              ///< Pixels to a unit of the offsets.
};

struct DetectorConfig {
    QString architecture;   ///< ssdlite or a Faster R-CNN, by DeepLabCut's name. Empty if the file names none.
    float threshold = 0.6F; ///< The least score of a box.
};

struct NetworkConfig {
    QString path; ///< Of the file, for messages.
    PoseMethod method = PoseMethod::TopDown;
    Skeleton skeleton; ///< With the links of the project, where that is at hand.
    int individuals = 1;

    BackboneConfig backbone;
    QString neck; ///< Transformer, or empty.
    HeadConfig head;

    Framing framing; ///< The crop of a top-down network.
    Normalisation normalisation = Normalisation::ImageNet;
    cv::Size padMultiple{1, 1}; ///< A whole frame is padded until its sides are multiples of these.

    /// The whole file, for what only one architecture needs: settings["model.heads.bodypart.gau_cfg.s"].integer(1,
    /// 4096). Its counts of keypoints are stale once training changes the vocabulary, so take those from a PoseSpec.
    Setting settings;

    /// Pixels to a cell of the heatmaps.
    float mapStride() const { return static_cast<float>(backbone.stride) / static_cast<float>(head.heatmaps.gain()); }
};

/// The layers of SuperAnimal's HRNet-w32, without the settings of any file.
NetworkConfig superAnimalHrnetConfig();

/// The spec of the network that `config` describes, which keeps a copy of it.
PoseSpec specOf(NetworkConfig config);

} // namespace pugmark
