#include "app/window/train/recipe.h"

#include "app/window/queue/background.h"
#include "core/base/atomic_file.h"
#include "core/inference/model_folder.h"
#include "core/training/new_network.h"
#include "core/zoo/store.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace pugmark {
namespace {

/// Throws Error for damaged files.
std::optional<Recipe> recipeOnRecord(const QString& folder, const LabelSet& labels) {
    const std::optional<RunRecord> record = RunRecord::read(folder);
    if (!record) {
        return {};
    }
    const QJsonValue training =
        QJsonDocument::fromJson(readFile(ModelFolder{folder}.descriptionPath(), 1 << 20))["training"];
    const qsizetype method = trainMethodNames().indexOf(training["method"].toString());
    const auto learnt = [&](const LabelledImage& image) { return record->trainedImages.contains(image.name); };
    if (method < 0 || training["sources"].toArray().size() != 1 || std::ranges::none_of(labels.images, learnt)) {
        return {};
    }
    const QString backbone = training["random_start"].toBool() ? kNoBackbone : kImageNetBackbone;
    return Recipe{record->startModel.isEmpty() ? backbone : record->startModel, static_cast<TrainMethod>(method),
                  record->table, training["network"].toString()};
}

} // namespace

std::optional<Recipe> recipeToImprove(const QString& model, const LabelSet& labels) {
    const QString installed = installedPath(model);
    std::optional<Recipe> own;
    // A damaged record is no reason not to train; Review has told of it.
    failureOf([&] { own = recipeOnRecord(installed.isEmpty() ? model : installed, labels); });
    if (own && (own->start == kImageNetBackbone || own->start == kNoBackbone || !installedPath(own->start).isEmpty())) {
        return own;
    }
    return installed.isEmpty() ? std::nullopt : std::optional(Recipe{model});
}

} // namespace pugmark
