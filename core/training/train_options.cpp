#include "core/base/error.h"
#include "core/training/model_output.h"
#include "core/training/new_network.h"
#include "core/training/train.h"

namespace pugmark {

const QStringList& trainMethodNames() {
    static const QStringList names{"replay", "finetune", "transfer"};
    return names;
}

void TrainOptions::check() const {
    PUGMARK_CHECK(!labels.isEmpty() && (batch == kAutomatic || batch >= 1));
    if (method != TrainMethod::Transfer && !backbone.isEmpty()) {
        throw Error(Text::tr("--backbone is for a new model. Give --method transfer too."));
    }
    if (!network.isEmpty() && findNewNetwork(network) == nullptr) {
        throw Error(Text::tr("--network is one of %1, not %2.").arg(newNetworkNames().join(", "), network));
    }
    if (method != TrainMethod::Transfer && !network.isEmpty()) {
        throw Error(Text::tr("--network is for a new model. Give --method transfer too."));
    }
    if (cropAugmentation && (composedScenes || vocabulary == TrainVocabulary::TopViewMouse)) {
        throw Error(Text::tr("Composed scenes have crops of their own. Leave out --crop-augmentation."));
    }
    if (!backbone.isEmpty() && !model.isEmpty()) {
        throw Error(Text::tr("--method transfer starts from --backbone or from --model. Leave one out."));
    }
    if (inputSize != kAutomatic && (inputSize < 32 || inputSize > 1024 || inputSize % 16 != 0)) {
        throw Error(Text::tr("--input-size is a multiple of 16, from 32 to 1024, not %1.").arg(inputSize));
    }
    checkModelOutput(outputFolder, overwrite);
}

} // namespace pugmark
