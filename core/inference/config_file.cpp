#include "core/inference/config_file.h"

#include "core/base/error.h"
#include "core/inference/architectures.h"
#include "core/inference/settings_file.h"
#include "core/pose/vocabularies.h"

namespace pugmark {
namespace {

PoseMethod poseMethodOf(const Setting& method) {
    const QString word = method.text("bu").toLower().remove('_');
    if (word == "td" || word == "topdown") {
        return PoseMethod::TopDown;
    }
    if (word != "bu" && word != "bottomup") {
        method.refuse(Text::tr("is %1, and Pugmark runs only top-down (td) and bottom-up (bu) models, not conditional "
                               "ones (CTD or BUCTD). Use the bottom-up model that gives this one its conditions, or "
                               "train a top-down shuffle.")
                          .arg(method.text().left(40)));
    }
    return PoseMethod::WholeFrame;
}

BackboneConfig backboneConfigOf(const Setting& settings) {
    BackboneConfig backbone{settings["type"].text()};
    const bool hrnet = backbone.type == "HRNet";
    // What follows a dot says only which pretrained weights it started from.
    backbone.name = settings["model_name"].text(hrnet ? "hrnet_w32" : "resnet50").section('.', 0, 0);
    if (hrnet) {
        backbone.stride = settings["stride"].integer(4, 4, 4);
        backbone.allBranches = settings["interpolate_branches"].flag(false);
        backbone.widened = settings["increased_channel_count"].flag(false);
        return backbone;
    }
    backbone.stride = settings["output_stride"].integer(8, 32, 32);
    if (32 % backbone.stride != 0) {
        settings["output_stride"].refuse(Text::tr("must be 8, 16 or 32. Correct it, or copy the model again."));
    }
    return backbone;
}

DeconvConfig deconvConfigOf(const Setting& settings) {
    constexpr int kLargestGain = 16;
    const std::vector<int> channels = settings["channels"].integers(0, 1 << 18);
    const std::vector<int> kernels = settings["kernel_size"].integers(1, 16);
    const std::vector<int> strides = settings["strides"].integers(1, kLargestGain);
    DeconvConfig config;
    if (settings["final_conv"].enabled()) {
        const Setting kernel = settings["final_conv.kernel_size"];
        config.finalKernel = kernel.integer(1, 15);
        if (config.finalKernel != 1) {
            kernel.refuse(Text::tr("is not 1, the only size that Pugmark runs. Train a shuffle with the usual head."));
        }
    }
    bool good = channels.size() == kernels.size() + 1 && strides.size() == kernels.size() && kernels.size() <= 4;
    for (std::size_t index = 0; good && index < kernels.size(); ++index) {
        config.layers.push_back({channels[index + 1], kernels[index], strides[index]});
        good = channels[index + 1] > 0;
    }
    if (!good || config.gain() > kLargestGain || (config.layers.empty() && config.finalKernel == 0)) {
        settings.refuse(Text::tr("must have a final_conv or one to four layers, which enlarge at most 16 times, with a "
                                 "kernel_size and a stride for each and one more of channels. Copy the model again."));
    }
    return config;
}

/// Whether two heads give maps of one size.
bool sameGeometry(const DeconvConfig& first, const DeconvConfig& second) {
    const auto side = [](const DeconvConfig& config) {
        int cells = 8;
        for (const DeconvConfig::Layer& layer : config.layers) {
            cells = (cells - 1) * layer.stride + layer.kernel;
        }
        return cells;
    };
    return first.gain() == second.gain() && side(first) == side(second);
}

void readHeadLayers(HeadConfig& head, const Setting& settings) {
    const Setting predictor = settings["predictor"];
    const bool fields = head.type == "DLCRNetHead";
    if (head.type == "HeatmapHead" || fields) {
        head.heatmaps = deconvConfigOf(settings["heatmap_config"]);
        if (const Setting offsets = settings["locref_config"]; offsets.exists()) {
            head.offsets = deconvConfigOf(offsets);
            if (!fields && !sameGeometry(*head.offsets, head.heatmaps)) {
                offsets.refuse(
                    Text::tr("must have the kernel sizes and strides of heatmap_config. Copy the model again."));
            }
        }
        if (settings["paf_config"].exists()) {
            head.affinities = deconvConfigOf(settings["paf_config"]);
        }
    }
    const QString usual = fields                     ? "PartAffinityFieldPredictor"
                          : head.type == "RTMCCHead" ? "SimCCPredictor"
                                                     : "HeatmapPredictor";
    if (const Setting type = predictor["type"]; type.text() != usual) {
        type.refuse(Text::tr("is %1, and Pugmark reads a %2 only with a %3. Train a shuffle with that one.")
                        .arg(type.text().left(60), head.type, usual));
    }
    if (head.type == "RTMCCHead") {
        return;
    }
    head.sigmoid = predictor["apply_sigmoid"].flag(true);
    head.refine = predictor["location_refinement"].flag(true);
    head.offsetScale = static_cast<float>(predictor[fields ? "locref_stdev" : "locref_std"].number(head.offsetScale));
    if (head.refine && !head.offsets) {
        predictor["location_refinement"].refuse(Text::tr("is on, but the head has no locref_config. Set it to false."));
    }
}

void refuseTransforms(const Setting& transforms, const QStringList& names) {
    for (const QString& name : names) {
        if (transforms[name].enabled()) {
            transforms[name].refuse(Text::tr("changes the pictures in a way that Pugmark does not. Remove it if the "
                                             "network can do without, or analyse with DeepLabCut."));
        }
    }
}

/// DeepLabCut would apply these to an analysis if asked to, most of them at random.
QStringList augmentationNames() {
    return {"hflip",       "affine",   "random_bbox_transform", "crop_sampling", "hist_eq",
            "motion_blur", "covering", "elastic_transform",     "grayscale",     "gaussian_noise"};
}

void readPreparation(NetworkConfig& config, const Setting& data) {
    if (data["colormode"].text("RGB") != "RGB") {
        data["colormode"].refuse(Text::tr("must be RGB, as DeepLabCut has it too. Correct it."));
    }
    const Setting transforms = data["inference"];
    refuseTransforms(transforms, augmentationNames());
    const bool imageNet = !transforms["normalize_images"].exists() || transforms["normalize_images"].enabled();
    if (imageNet) {
        refuseTransforms(transforms, {"scale_to_unit_range"});
    } else {
        config.normalisation =
            transforms["scale_to_unit_range"].enabled() ? Normalisation::UnitRange : Normalisation::None;
    }
    config.padMultiple = {transforms["auto_padding.pad_width_divisor"].integer(1, 256, 1),
                          transforms["auto_padding.pad_height_divisor"].integer(1, 256, 1)};
    if (config.method != PoseMethod::TopDown) {
        return;
    }
    refuseTransforms(transforms, {"resize", "longest_max_size"});
    const Setting crop = transforms["top_down_crop"];
    if (!crop["crop_with_context"].flag(true)) {
        crop["crop_with_context"].refuse(Text::tr("is off, and Pugmark always crops with the animal's surroundings. "
                                                  "Analyse with DeepLabCut, or train a shuffle with it on."));
    }
    Framing& framing = config.framing;
    framing.inputSize = crop["width"].integer(32, kLargestCropSide, 256);
    const int height = crop["height"].integer(32, kLargestCropSide, 256);
    framing.inputHeight = height == framing.inputSize ? 0 : height;
    framing.margin = crop["margin"].integer(0, kLargestCropSide, 0);
}

QStringList keypointNamesOf(const Setting& list) {
    QStringList names = list.texts();
    if (names.isEmpty() || names.size() > kMaxModelKeypoints || names.contains(QString()) ||
        names.removeDuplicates() > 0) {
        list.refuse(Text::tr("must list 1 to %1 different names. Correct it, or copy the model again.")
                        .arg(kMaxModelKeypoints));
    }
    return names;
}

/// A network that was fine-tuned with memory replay keeps all of SuperAnimal's points. The project's names replace
/// those that they were matched with.
Skeleton replayedSkeleton(const Setting& start, const QStringList& names, int maps) {
    const Skeleton* vocabulary = vocabularyOfSize(maps);
    const Setting conversion = start["conversion_array"];
    if (vocabulary == nullptr || std::ssize(conversion.items()) != names.size()) {
        conversion.refuse(
            Text::tr("does not match the body parts with those of a SuperAnimal model. Copy the model again."));
    }
    Skeleton skeleton = *vocabulary;
    for (QString& name : skeleton.keypoints) {
        while (names.contains(name)) {
            name += "_superanimal";
        }
    }
    const std::vector<int> places = conversion.integers(0, maps - 1);
    for (qsizetype index = names.size() - 1; index >= 0; --index) {
        skeleton.keypoints[places[index]] = names[index];
    }
    return skeleton;
}

/// How many keypoints the head is set up for; 0 if that cannot be told.
int mapCountOf(const Setting& head, const HeadConfig& config) {
    if (config.type == "RTMCCHead") {
        return head["out_channels"].integer(1, kMaxModelKeypoints);
    }
    if (config.heatmaps.finalKernel > 0) {
        return head["heatmap_config.final_conv.out_channels"].integer(1, kMaxModelKeypoints);
    }
    return config.heatmaps.layers.empty() ? 0 : config.heatmaps.layers.back().channels;
}

Skeleton skeletonOfSettings(const Setting& settings, const HeadConfig& head) {
    const Setting start = settings["train_settings.weight_init"];
    // Fine-tuning may have covered only some of the project's body parts.
    const bool subset = start["with_decoder"].flag(false) && start["bodyparts"].exists();
    const Setting list = subset ? start["bodyparts"] : settings["metadata.bodyparts"];
    const QStringList names = keypointNamesOf(list);
    const int maps = mapCountOf(settings["model.heads.bodypart"], head);
    if (start["memory_replay"].flag(false)) {
        return replayedSkeleton(start, names, maps);
    }
    if (maps != 0 && maps != names.size()) {
        list.refuse(
            Text::tr("has %1 names, but the head is for %2 keypoints. Put back the names that it was trained with.")
                .arg(names.size())
                .arg(maps));
    }
    Skeleton skeleton = skeletonFor(names);
    skeleton.mirrorPairs = mirrorPairsByName(names);
    return skeleton;
}

} // namespace

DetectorConfig detectorConfigOf(const Setting& settings) {
    const Setting model = settings["detector.model"];
    if (!model.exists()) {
        return {};
    }
    const Setting transforms = settings["detector.data.inference"];
    refuseTransforms(transforms, augmentationNames() << "resize"
                                                     << "longest_max_size"
                                                     << "scale_to_unit_range");
    if (transforms["normalize_images"].exists() && !transforms["normalize_images"].enabled()) {
        transforms["normalize_images"].refuse(Text::tr("is off, and Pugmark's detectors always normalise. Name another "
                                                       "detector."));
    }
    const QString type = model["type"].text();
    return {type == "FasterRCNN" ? model["variant"].text("fasterrcnn_mobilenet_v3_large_fpn") : type.toLower(),
            static_cast<float>(model["box_score_thresh"].number(0.01))};
}

NetworkConfig networkConfigOf(const Setting& settings, const QString& path) {
    if (!settings["model"].exists()) {
        throw Error(
            path,
            Text::tr("it describes no network. Choose the pytorch_config.yaml of a train folder of DeepLabCut 3."));
    }
    NetworkConfig config;
    config.path = path;
    config.settings = settings;
    config.method = poseMethodOf(settings["method"]);
    config.backbone = backboneConfigOf(settings["model.backbone"]);
    config.neck = settings["model.neck.type"].text("");
    const Setting head = settings["model.heads.bodypart"];
    config.head.type = head["type"].text();
    poseArchitecture(config); // A network that is not known is named before its settings are found strange.

    readHeadLayers(config.head, head);
    readPreparation(config, settings["data"]);
    config.skeleton = skeletonOfSettings(settings, config.head);
    config.individuals = std::max(static_cast<int>(settings["metadata.individuals"].items().size()), 1);
    return config;
}

NetworkConfig readNetworkConfig(const QString& path) {
    return networkConfigOf(readSettings(path), path);
}

} // namespace pugmark
