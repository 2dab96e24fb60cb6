#include "core/zoo/catalogue.h"

#include "core/base/error.h"

#include <algorithm>

namespace pugmark {
namespace {

struct Family {
    QString prefix;
    QString title;
    int keypoints;
    QString revision;
    QString poseSha256;
    QString resNetSha256;
};

void addFamily(std::vector<CatalogueEntry>& entries, const Family& family) {
    const auto add = [&](ModelRole role, const QString& architecture, const QString& title, const QString& sha256,
                         qint64 megabytes) {
        entries.push_back({.name = family.prefix + '_' + architecture,
                           .title = title.arg(family.title),
                           .role = role,
                           .architecture = architecture,
                           .keypoints = family.keypoints,
                           .repository = "mwmathis/DeepLabCutModelZoo-" + family.title,
                           .revision = family.revision,
                           .sha256 = sha256,
                           .approximateBytes = megabytes * 1'000'000});
    };
    add(ModelRole::Pose, "hrnet_w32", Text::tr("%1, HRNet-w32"), family.poseSha256, 118);
    add(ModelRole::Detector, "fasterrcnn_resnet50_fpn_v2", Text::tr("%1 detector, ResNet-50"), family.resNetSha256,
        173);
    add(ModelRole::Detector, "fasterrcnn_mobilenet_v3_large_fpn", Text::tr("%1 detector, MobileNet"), {}, 76);
}

std::vector<CatalogueEntry> makeCatalogue() {
    std::vector<CatalogueEntry> entries{{.name = kStarterModel,
                                         .title = Text::tr("Starter mouse, Pugmark's own small model"),
                                         .architecture = "compact",
                                         .keypoints = 27,
                                         .approximateBytes = 12'000'000}};
    addFamily(entries,
              {"superanimal_topviewmouse", "SuperAnimal-TopViewMouse", 27, "d443257e4b1145f7439e0953c2015d60fcdc1185",
               "5e7ed2b4e568fa93e2b1404251f9b060f9bd3ff5d68712f57c8ddb766d0cf6ed",
               "1175e31a5486731734948da55e4b25adcee84da4e36eafc5768a771809d536e5"});
    addFamily(entries,
              {"superanimal_quadruped", "SuperAnimal-Quadruped", 39, "1ad30fb80cd666f1e5c91578d1cf63bccfa84f80",
               "a42e58d56bb32f8b4f4fe17ea9ed9511cebc7b7949ac56b97fa6f3a49587c31e",
               "8c723bc3c357f9bfe87d3a23c30218be5d450d2289fd1e33f115327cf6c53d54"});
    entries.push_back({.name = kImageNetBackbone,
                       .title = Text::tr("ImageNet backbone, ResNet-18"),
                       .role = ModelRole::Backbone,
                       .architecture = "resnet18",
                       .repository = "timm/resnet18.a1_in1k",
                       .revision = "main",
                       .sha256 = "80c49dee3da4822c009c5a7fe591e9223c5a2cfcf95a4067ca4dfb5a7b89c612",
                       .approximateBytes = 46'807'446});
    return entries;
}

} // namespace

const std::vector<CatalogueEntry>& catalogue() {
    static const std::vector<CatalogueEntry> entries = makeCatalogue();
    return entries;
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
    return Text::tr("The SuperAnimal weights are the work of the Mathis laboratories at EPFL (Ye et al., Nature "
                    "Communications, 2024). They are not part of Pugmark, and its licence does not cover them.\n\n"
                    "Their authors allow non-commercial research use only. Their licence is also reported to forbid "
                    "passing the weights on and using them to harm animals deliberately; EPFL grants commercial "
                    "licences.\n\n"
                    "This is a summary. The binding text is at https://huggingface.co/%1")
        .arg(entry.repository);
}

} // namespace pugmark
