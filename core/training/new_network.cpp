#include "core/training/new_network.h"

#include "core/inference/config_file.h"
#include "core/nn/top_down/learners.h"
#include "core/nn/whole_frame/dlcrnet.h"
#include "core/zoo/catalogue.h"

namespace pugmark {
namespace {

constexpr std::string_view kTimmPrefix = "backbone.model.";

/// Makes the settings that depend on the crop fit one of `side` pixels, so that DeepLabCut builds the same network.
void fitSettings(NetworkConfig& config, int side) {
    const QString head = "model.heads.bodypart.";
    const auto set = [&](const QString& key, double value) {
        config.settings.set(key, Setting::plain(QString::number(value)));
    };
    const auto setPair = [&](const QString& key, double value) {
        Setting pair(Setting::Kind::List, {}, {});
        for (int axis = 0; axis < 2; ++axis) {
            pair.append(Setting::plain(QString::number(value)));
        }
        config.settings.set(key, pair);
    };
    const int cells = side / config.backbone.stride;
    if (config.head.type == "RTMCCHead") {
        const double deviation = std::round(100 * std::sqrt(side / 8.0)) / 100;
        setPair(head + "input_size", side);
        setPair(head + "in_featuremap_size", cells);
        setPair(head + "target_generator.input_size", side);
        setPair(head + "target_generator.sigma", deviation);
        setPair(head + "predictor.sigma", deviation);
        return;
    }
    // DeepLabCut's 17 pixels suit crops of 256. A target narrower than a cell could fall between cells.
    const bool tokens = config.head.type == "TransformerHead";
    const double cell = tokens ? config.backbone.stride : config.mapStride();
    set(head + "target_generator.pos_dist_thresh", std::round(std::clamp(17.0 * side / 256, cell, 17.0)));
    if (tokens) {
        // The paper's twelve blocks. DeepLabCut's own settings give eighteen, each with a hidden layer of three units.
        set("model.neck.depth", 4);
        set("model.neck.mlp_dim", 576);
        setPair("model.neck.feature_size", cells);
        setPair("model.neck.patch_size", side < 128 ? 2 : 4);
        setPair(head + "heatmap_size", cells);
        set(head + "heatmap_dim", cells * cells);
    }
}

} // namespace

const std::vector<NewNetwork>& newNetworks() {
    static const std::vector<NewNetwork> networks{
        {"compact", "compact", "Compact", "ResNet-18", kImageNetBackbone},
        {"resnet_50", "resnet_50", "ResNet-50", "ResNet-50", kImageNetResNet50},
        {"resnet_101", "resnet_101", "ResNet-101", "ResNet-101", {}},
        {"hrnet_w18", "hrnet_w18", "HRNet-w18", "HRNet-w18", {}},
        {"hrnet_w32", "hrnet_w32", "HRNet-w32", "HRNet-w32", {}},
        {"hrnet_w48", "hrnet_w48", "HRNet-w48", "HRNet-w48", {}},
        {"rtmpose_s", "rtmpose_s", "RTMPose-s", "CSPNeXt-s", {}},
        {"animaltokenpose", "animaltokenpose_base", "AnimalTokenPose", "HRNet-w32", {}},
        {"dlcrnet", "dlcrnet", "DLCRNet", "ResNet-50", kImageNetResNet50}};
    return networks;
}

QStringList newNetworkNames() {
    QStringList names;
    std::ranges::transform(newNetworks(), std::back_inserter(names), &NewNetwork::name);
    return names;
}

const NewNetwork* findNewNetwork(const QString& name) {
    const auto found = std::ranges::find_if(
        newNetworks(), [&](const NewNetwork& network) { return network.name == name || network.architecture == name; });
    return found == newNetworks().end() ? nullptr : &*found;
}

Weights backboneArrays(const Weights& weights) {
    const auto next = weights.lower_bound("backbone.");
    const bool prefixed = next != weights.end() && next->first.starts_with("backbone.");
    constexpr std::array classifier{"fc.", "classifier.", "final_layer.", "incre_modules.", "downsamp_modules."};
    Weights backbone;
    for (const auto& [own, array] : weights) {
        const std::string name = prefixed ? own : std::string(kTimmPrefix) + own;
        const auto within = [&](const char* part) { return name.starts_with(std::string(kTimmPrefix) + part); };
        if (name.starts_with("backbone.st") || (within("") && std::ranges::none_of(classifier, within))) {
            backbone.emplace(name, array);
        }
    }
    return backbone;
}

QString backboneTitle(const Weights& backbone) {
    const auto widthOf = [&](const char* name) {
        const auto found = backbone.find(name);
        return found == backbone.end() || found->second.shape.empty() ? 0 : found->second.shape.front();
    };
    if (const auto width = widthOf("backbone.stem.2.conv.weight"); width > 0) {
        return width == 32 ? "CSPNeXt-s" : "CSPNeXt";
    }
    if (const auto width = widthOf("backbone.model.transition1.0.0.weight"); width > 0) {
        return QStringLiteral("HRNet-w%1").arg(width);
    }
    if (widthOf("backbone.model.layer1.0.conv3.weight") == 0) {
        return "ResNet-18";
    }
    return widthOf("backbone.model.layer3.22.conv1.weight") > 0 ? "ResNet-101" : "ResNet-50";
}

Weights buildNewNetwork(const NewNetwork& network, const Weights& backbone, const QString& path, PoseSpec& spec,
                        std::uint64_t seed) {
    NetworkConfig config =
        standardConfig(network.wholeFrame() ? "dlcrnet_stride16_ms5" : network.architecture, spec.skeleton);
    if (network.wholeFrame()) {
        Weights imageNet;
        for (const auto& [name, array] : backbone) {
            imageNet.emplace(name.substr(kTimmPrefix.size()), array);
        }
        spec.network = std::make_shared<const NetworkConfig>(std::move(config));
        return dlcrnetFromImageNet(std::move(imageNet), path, spec, seed);
    }
    if (network.name == "resnet_50" && backbone.contains("backbone.model.bn1.running_mean")) {
        config.backbone.name = "resnet50";
    }
    config.framing = spec.framing;
    fitSettings(config, spec.framing.inputSize);
    spec.network = std::make_shared<const NetworkConfig>(std::move(config));
    return untrainedNetwork(backbone, path, spec, seed);
}

} // namespace pugmark
