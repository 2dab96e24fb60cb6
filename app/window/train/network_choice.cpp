#include "app/window/train/network_choice.h"

#include "core/base/error.h"

namespace pugmark {
namespace {

bool canBegin(const NewNetwork& network, const QString& start, const QString& architecture) {
    if (start == kImageNetBackbone) {
        return !network.imageNet.isEmpty();
    }
    if (start == kNoBackbone) {
        return network.startsAtRandom();
    }
    const NewNetwork* own = findNewNetwork(architecture);
    if (own == nullptr) {
        return architecture.isEmpty();
    }
    return network.wholeFrame() ? own->wholeFrame() : own->backbone == network.backbone;
}

} // namespace

QString listedArchitecture(const ListedModel& model) {
    return model.entry != nullptr ? model.entry->architecture : model.architecture;
}

QString explainNetwork(const NewNetwork& network) {
    if (network.compact()) {
        return Text::tr("Trains in minutes on a laptop, and runs fastest.");
    }
    if (network.wholeFrame()) {
        return Text::tr("Finds several animals in the whole frame, with no detector. Slow without a GPU.");
    }
    if (network.name == "animaltokenpose") {
        return Text::tr("A transformer on an HRNet-w32. It needs many frames, and is slow without a GPU.");
    }
    if (network.name == "rtmpose_s") {
        return Text::tr("The quickest of DeepLabCut's networks.");
    }
    return Text::tr("One of DeepLabCut's large networks. Slow to train without a GPU.");
}

QString startObstacle(const NewNetwork& network, const QString& start, const QString& architecture) {
    if (canBegin(network, start, architecture)) {
        return {};
    }
    if (!network.imageNet.isEmpty()) {
        return Text::tr("A new %1 network cannot begin with that. Under Start from, choose ImageNet.")
            .arg(network.title);
    }
    return Text::tr("A new %1 begins with a model that is built on %2, or with random weights. Choose one under Start "
                    "from.")
        .arg(network.title, network.backbone);
}

} // namespace pugmark
