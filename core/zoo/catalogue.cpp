#include "core/zoo/catalogue.h"

#include "core/base/english.h"
#include "core/base/error.h"

#include <algorithm>

namespace pugmark {
namespace {

/// One network of the zoo, whichever animals it has learnt.
struct ZooNetwork {
    ModelRole role;
    QString architecture;
    QString title;
    qint64 megabytes;
    QString advice;
};

struct Family {
    QString prefix;
    QString title;
    QString animals;
    int keypoints;
    QString owner; ///< On the hub.
    QString revision;
    std::vector<std::pair<ZooNetwork, QString>> networks; ///< Each with its SHA-256, if one is known.
};

void addFamily(std::vector<CatalogueEntry>& entries, const Family& family) {
    for (const auto& [network, sha256] : family.networks) {
        entries.push_back({.name = family.prefix + '_' + network.architecture,
                           .title = network.title.arg(family.title),
                           .role = network.role,
                           .architecture = network.architecture,
                           .keypoints = family.keypoints,
                           .repository = family.owner + "/DeepLabCutModelZoo-" + family.title,
                           .revision = family.revision,
                           .sha256 = sha256,
                           .approximateBytes = network.megabytes * 1'000'000,
                           .family = family.animals,
                           .advice = network.advice});
    }
}

void addSuperAnimal(std::vector<CatalogueEntry>& entries) {
    const ZooNetwork hrnet{ModelRole::Pose, "hrnet_w32", Text::tr("%1, HRNet-w32"), 118,
                           Text::tr("Pick this if unsure: it is DeepLabCut's own default for these animals.")};
    const ZooNetwork resNet{ModelRole::Pose, "resnet_50", Text::tr("%1, ResNet-50"), 103,
                            Text::tr("Pick this to match a study that used DeepLabCut's ResNet-50.")};
    const ZooNetwork rtmPose{ModelRole::Pose, "rtmpose_s", Text::tr("%1, RTMPose-s"), 24,
                             Text::tr("Pick this for long videos, a camera or a slow computer: it is the lightest.")};
    const ZooNetwork large{ModelRole::Detector, "fasterrcnn_resnet50_fpn_v2", Text::tr("%1 detector, ResNet-50"), 173,
                           Text::tr("The most thorough and the slowest. For small or crowded animals.")};
    const ZooNetwork mobile{ModelRole::Detector, "fasterrcnn_mobilenet_v3_large_fpn",
                            Text::tr("%1 detector, MobileNet"), 76,
                            Text::tr("A middle way, for a computer without a graphics card.")};
    const ZooNetwork ssdLite{ModelRole::Detector, "ssdlite", Text::tr("%1 detector, SSDLite"), 9,
                             Text::tr("The fastest. It shrinks the frame, so the animals must be large in it.")};
    ZooNetwork birdResNet = resNet;
    birdResNet.advice = Text::tr("The only published model for birds.");

    addFamily(entries, {"superanimal_topviewmouse",
                        "SuperAnimal-TopViewMouse",
                        Text::tr("Mice from above"),
                        27,
                        "mwmathis",
                        "d443257e4b1145f7439e0953c2015d60fcdc1185",
                        {{hrnet, "5e7ed2b4e568fa93e2b1404251f9b060f9bd3ff5d68712f57c8ddb766d0cf6ed"},
                         {resNet, {}},
                         {large, "1175e31a5486731734948da55e4b25adcee84da4e36eafc5768a771809d536e5"},
                         {mobile, {}}}});
    addFamily(entries, {"superanimal_quadruped",
                        "SuperAnimal-Quadruped",
                        Text::tr("Quadrupeds from the side"),
                        39,
                        "mwmathis",
                        "1ad30fb80cd666f1e5c91578d1cf63bccfa84f80",
                        {{hrnet, "a42e58d56bb32f8b4f4fe17ea9ed9511cebc7b7949ac56b97fa6f3a49587c31e"},
                         {resNet, {}},
                         {rtmPose, {}},
                         {large, "8c723bc3c357f9bfe87d3a23c30218be5d450d2289fd1e33f115327cf6c53d54"},
                         {mobile, {}},
                         {ssdLite, "6c550a5fe63c4a0e40d85f388c4b4b86d74b3c94ab6a0fef090b831cf257160d"}}});
    addFamily(entries, {"superanimal_bird",
                        "SuperAnimal-Bird",
                        Text::tr("Birds"),
                        42,
                        "DeepLabCut",
                        "04caf827dde559778d347a46d0e237719eb26fa3",
                        {{birdResNet, "5638eefbe88222430d13b48a189655a3d6bb0d7f891099de9a60c4310f77d613"},
                         {mobile, "9912a9cb9bd0f9a42762fe1774030df711bb7ddb0426eba74fcae0fcf46afc09"},
                         {ssdLite, "7c45e30949c0d3ecd79224da09d8a78326497a91c47785f5fe5c22e2e48b1f4b"}}});
}

std::vector<CatalogueEntry> makeCatalogue() {
    std::vector<CatalogueEntry> entries{
        {.name = kStarterModel,
         .title = Text::tr("Starter mouse, Pugmark's own small model"),
         .architecture = "compact",
         .keypoints = 27,
         .approximateBytes = 12'000'000,
         .family = Text::tr("Mice from above"),
         .advice = Text::tr("Try this first: it is fast and needs no download, but it has seen few kinds of arena.")}};
    addSuperAnimal(entries);
    const auto addBackbone = [&](const QString& name, int layers, const QString& sha256, qint64 bytes,
                                 const QString& advice) {
        const QString architecture = "resnet" + QString::number(layers);
        entries.push_back({.name = name,
                           .title = Text::tr("ImageNet backbone, ResNet-%1").arg(layers),
                           .role = ModelRole::Backbone,
                           .architecture = architecture,
                           .repository = "timm/" + architecture + ".a1_in1k",
                           .revision = "main",
                           .sha256 = sha256,
                           .approximateBytes = bytes,
                           .family = Text::tr("Other species, from your own labels"),
                           .advice = advice});
    };
    addBackbone(kImageNetBackbone, 18, "80c49dee3da4822c009c5a7fe591e9223c5a2cfcf95a4067ca4dfb5a7b89c612", 46'807'446,
                Text::tr("The start for a small, fast model, which trains on a laptop."));
    addBackbone(kImageNetResNet50, 50, "773525d5821de224f8f30c33377b7a795d7863e08522698200d3217d3f2a41bb", 102'469'840,
                Text::tr("The start for a ResNet-50 or a DLCRNet, which take much longer to train."));
    return entries;
}

} // namespace

const std::vector<CatalogueEntry>& catalogue() {
    if (isTranslating()) {
        static const std::vector<CatalogueEntry> translated = makeCatalogue();
        return translated;
    }
    static const std::vector<CatalogueEntry> english = makeCatalogue();
    return english;
}

const CatalogueEntry* findInCatalogue(const QString& name) {
    const QString wanted = name.toLower();
    const auto found = std::ranges::find_if(catalogue(), [&](const CatalogueEntry& entry) {
        return wanted == entry.name || wanted == entry.fileName() ||
               (entry.role == ModelRole::Pose && wanted + '_' + entry.architecture == entry.name);
    });
    return found == catalogue().end() ? nullptr : &*found;
}

std::vector<const CatalogueEntry*> detectorsFor(int keypoints) {
    std::vector<const CatalogueEntry*> detectors;
    for (const CatalogueEntry& entry : catalogue()) {
        if (entry.role == ModelRole::Detector && entry.keypoints == keypoints) {
            detectors.push_back(&entry);
        }
    }
    return detectors;
}

QString termsOf(const CatalogueEntry& entry) {
    if (entry.bundled()) {
        return Text::tr("This model comes with Pugmark. The README.md in its folder gives its terms and credits.");
    }
    if (entry.role == ModelRole::Backbone) {
        return Text::tr("These weights are from Ross Wightman's timm library, and were trained on ImageNet. They are "
                        "not part of Pugmark, and are published under the Apache License 2.0.\n\n"
                        "This is a summary. The binding text is at https://huggingface.co/%1")
            .arg(entry.repository);
    }
    if (entry.name.startsWith("superanimal_bird")) {
        return Text::tr("The SuperAnimal-Bird weights are published by the DeepLabCut project. They are not part of "
                        "Pugmark, and its licence does not cover them.\n\n"
                        "DeepLabCut allows its SuperAnimal weights for non-commercial research use only. These are "
                        "reported to have no licence text of their own, so ask their authors before any other use.\n\n"
                        "This is a summary. Their page is https://huggingface.co/%1")
            .arg(entry.repository);
    }
    return Text::tr("The SuperAnimal weights are the work of the Mathis laboratories at EPFL (Ye et al., Nature "
                    "Communications, 2024). They are not part of Pugmark, and its licence does not cover them.\n\n"
                    "Their authors allow non-commercial research use only. Their licence is also reported to forbid "
                    "passing the weights on and using them to harm animals deliberately; EPFL grants commercial "
                    "licences.\n\n"
                    "This is a summary. The binding text is at https://huggingface.co/%1")
        .arg(entry.repository);
}

} // namespace pugmark
