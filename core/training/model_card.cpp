#include "core/training/model_card.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace pugmark {
namespace {

QString markdownText(const QString& text) {
    static const QRegularExpression special(R"(([\\`*_\[\]<>|&#!~]))");
    return text.simplified().replace(special, R"(\\1)");
}

} // namespace

QByteArray modelCard(const QString& name, const QJsonObject& record) {
    const auto field = [&](const char* key) { return markdownText(record[key].toVariant().toString()); };
    const bool detects = record.contains("detector_architecture");
    QString card =
        QStringLiteral(
            "# %1\n\nA pose model (%2, %3), trained by Pugmark %4 from %5 with the method %6: %7 steps%8.\n\n")
            .arg(markdownText(name), field("architecture"),
                 detects ? "with the detector " + field("detector_architecture") : QString("for whole frames"),
                 field("pugmark_version"), field("started_from"), field("method"), field("steps"),
                 detects ? " for the pose network and " + field("detector_steps") + " for the detector" : QString());
    card += "Keypoints: " + markdownText(record["keypoints"].toVariant().toStringList().join(", ")) + ".\n\n";
    const bool taught = record.contains("teacher");
    if (taught) {
        card +=
            QStringLiteral("It was distilled: its labels are the predictions of %1, whose terms may hold for it.\n\n")
                .arg(field("teacher"));
    }
    if (record["stopped"].toBool()) {
        card += "Training was stopped early.\n\n";
    }
    card += "| Data | Pictures | Keypoints | Labels |\n|---|---|---|---|\n";
    for (const auto& value : record["sources"].toArray()) {
        const QJsonObject source = value.toObject();
        card += QStringLiteral("| %1 | %2 | %3 | %4 |\n")
                    .arg(markdownText(source["name"].toString()), QString::number(source["pictures"].toInt()),
                         QString::number(source["keypoints"].toInt()),
                         source["model_labelled"].toBool() ? "model-labelled" : "from the label file");
    }
    if (record["validation_error"].isDouble()) {
        card += QStringLiteral("\nOn %1 validation pictures, which were held out of training but chose the checkpoint, "
                               "the mean error is %2 pixels. ")
                    .arg(field("validation_pictures"), QString::number(record["validation_error"].toDouble(), 'f', 1));
    } else {
        card += "\nIts error against a person's labels has not been measured. ";
    }
    card += "`pugmark evaluate LABELS --model FOLDER` measures it on other labels.\n\nThe terms of the model that it "
            "started from hold for this one too.";
    if (taught || record["architecture"].toString("compact") != "compact" ||
        record["detector_architecture"].toString("compact") != "compact") {
        card += " SuperAnimal's published weights are for non-commercial research only.";
    }
    card += '\n';
    return card.toUtf8();
}

} // namespace pugmark
