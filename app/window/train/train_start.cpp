// What TrainSetup knows of the start and the network.

#include "app/window/train/network_choice.h"
#include "app/window/train/train_setup.h"
#include "core/inference/architectures.h"

namespace pugmark {

const NewNetwork* TrainSetup::network() const {
    if (m_network.isEmpty() && !startsFromModel()) {
        return findNewNetwork(m_start == kImageNetBackbone ? "compact" : "rtmpose_s");
    }
    return method() == TrainMethod::Transfer ? findNewNetwork(m_network) : nullptr;
}

void TrainSetup::setNetwork(const QString& name) {
    m_network = name;
    Q_EMIT changed();
}

QString TrainSetup::missingBackbone() const {
    const QString name = m_start == kImageNetBackbone ? network()->imageNet : QString();
    return !name.isEmpty() && installedPath(name).isEmpty() ? name : QString();
}

ListedModel TrainSetup::listedStart() const {
    const auto found = std::ranges::find(m_library.models(), m_start, &ListedModel::name);
    return startsFromModel() && found != m_library.models().end() ? *found : ListedModel();
}

QString TrainSetup::detectorNote() const {
    const QString detector = listedStart().detectorArchitecture;
    if (detector.isEmpty() || architectureTrains(detector)) {
        return {};
    }
    return tr("Its detector, %1, only runs: it is not trained.").arg(architectureTitle(detector));
}

QString TrainSetup::obstacleOfStart() const {
    const QString architecture = listedArchitecture(listedStart());
    if (!architecture.isEmpty() && !architectureTrains(architecture)) {
        return tr("%1 has a network that Pugmark runs but cannot train (%2). Choose another start.")
            .arg(m_start, architectureTitle(architecture));
    }
    return network() != nullptr ? startObstacle(*network(), m_start, architecture) : QString();
}

} // namespace pugmark
