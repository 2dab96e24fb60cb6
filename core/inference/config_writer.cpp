#include "core/base/error.h"
#include "core/inference/config_file.h"
#include "core/inference/settings_file.h"

namespace pugmark {
namespace {

const QString kHeadKeys = "model.heads.bodypart";

Setting settingOf(qsizetype number) {
    return Setting::plain(QString::number(number));
}

Setting truthSetting(bool value) {
    return Setting::plain(value ? "true" : "false");
}

Setting deconvSettings(const DeconvConfig& config, const Setting& inputs, qsizetype maps) {
    Setting channels(Setting::Kind::List, {}, {});
    Setting kernels = channels;
    Setting strides = channels;
    channels.append(inputs);
    for (const DeconvConfig::Layer& layer : config.layers) {
        channels.append(settingOf(&layer == &config.layers.back() && config.finalKernel == 0 ? maps : layer.channels));
        kernels.append(settingOf(layer.kernel));
        strides.append(settingOf(layer.stride));
    }
    Setting settings;
    settings.set("channels", channels);
    settings.set("kernel_size", kernels);
    settings.set("strides", strides);
    if (config.finalKernel > 0) {
        settings.set("final_conv.out_channels", settingOf(maps));
        settings.set("final_conv.kernel_size", settingOf(config.finalKernel));
    }
    return settings;
}

/// `settings` with `count` under every key, however deep, that counts the keypoints.
Setting recounted(const Setting& settings, qsizetype count) {
    if (settings.items().empty()) {
        return settings;
    }
    static const QStringList counters{"num_heatmaps", "num_keypoints", "num_multibodyparts"};
    const QStringList keys = settings.keys();
    Setting copy;
    for (qsizetype index = 0; index < std::ssize(settings.items()); ++index) {
        const Setting& item = settings.items()[index];
        if (keys.isEmpty()) {
            copy.append(recounted(item, count));
        } else {
            copy.insert(keys[index], counters.contains(keys[index]) ? settingOf(count) : recounted(item, count));
        }
    }
    return copy;
}

void writeDecoding(Setting& head, const HeadConfig& config) {
    if (config.type == "RTMCCHead") {
        return;
    }
    head.set("predictor.apply_sigmoid", truthSetting(config.sigmoid));
    if (config.type != "HeatmapHead") {
        return;
    }
    head.set("predictor.location_refinement", truthSetting(config.refine));
    head.set("predictor.locref_std", Setting::plain(QString::number(config.offsetScale)));
    head.set("target_generator.generate_locref", truthSetting(config.offsets.has_value()));
    if (config.offsets && head["criterion.heatmap"].exists() && !head["criterion.locref"].exists()) {
        head.set("criterion.locref", parseSettings("{type: WeightedHuberCriterion, weight: 0.05}"));
    }
}

} // namespace

Setting withKeypoints(Setting settings, const HeadConfig& head, const QStringList& keypoints) {
    const qsizetype count = keypoints.size();
    Setting names;
    for (const QString& name : keypoints) {
        names.append(Setting::string(name));
    }
    settings.set("metadata.bodyparts", names);
    settings.set("model.neck", recounted(settings["model.neck"], count));
    Setting layers = recounted(settings[kHeadKeys], count);
    if (head.type == "RTMCCHead") {
        layers.set("out_channels", settingOf(count));
    } else if (const std::vector<Setting> channels = layers["heatmap_config.channels"].items(); !channels.empty()) {
        const Setting& inputs = channels.front();
        layers.set("heatmap_config", deconvSettings(head.heatmaps, inputs, count));
        layers.set("locref_config", head.offsets ? deconvSettings(*head.offsets, inputs, 2 * count) : Setting());
        if (head.affinities) {
            const qsizetype edges = std::ssize(layers["predictor.graph"].items());
            layers.set("paf_config", deconvSettings(*head.affinities, inputs, 2 * edges));
        }
    }
    settings.set(kHeadKeys, layers);
    return settings;
}

void writeNetworkConfig(const QString& path, const PoseSpec& spec, const QString& detectorArchitecture) {
    PUGMARK_CHECK(spec.network && spec.network->settings.exists());
    const NetworkConfig& config = *spec.network;
    Setting settings = withKeypoints(config.settings, config.head, spec.skeleton.keypoints);
    Setting head = settings[kHeadKeys];
    writeDecoding(head, config.head);
    settings.set(kHeadKeys, head);
    settings.set("model.backbone.model_name", Setting::plain(config.backbone.name));
    if (config.backbone.name.startsWith("resnet")) {
        settings.set("model.backbone.output_stride", settingOf(config.backbone.stride));
    }
    settings.set("method", Setting::plain(config.method == PoseMethod::TopDown ? "td" : "bu"));
    if (config.method == PoseMethod::TopDown) {
        for (const QString crop : {"data.inference.top_down_crop.", "data.train.top_down_crop."}) {
            settings.set(crop + "width", settingOf(spec.framing.cropSize().width));
            settings.set(crop + "height", settingOf(spec.framing.cropSize().height));
            settings.set(crop + "margin", settingOf(spec.framing.margin));
        }
    }
    // These name files of the computer that trained it, and a start whose keypoints may no longer be its own.
    for (const char* keys : {"metadata.project_path", "metadata.pose_config_path", "train_settings.weight_init",
                             "resume_training_from", "detector.resume_training_from", "logger"}) {
        if (settings[keys].exists()) {
            settings.set(keys, {});
        }
    }
    const QString had = settings["detector.model.variant"].text(settings["detector.model.type"].text("").toLower());
    if (had != detectorArchitecture) {
        settings.set("detector",
                     detectorArchitecture.isEmpty() ? Setting() : standardDetectorSettings(detectorArchitecture));
    }
    writeSettings(path, settings);
}

} // namespace pugmark
