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
    QString card = QStringLiteral("# %1\n\nA compact model of mice seen from above, trained by Pugmark %2 from %3 with "
                                  "the method %4: %5 steps for the pose network and %6 for the detector.\n\n")
                       .arg(markdownText(name), field("pugmark_version"), field("started_from"), field("method"),
                            field("steps"), field("detector_steps"));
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
    card += "\nIts error has not been measured. `pugmark evaluate LABELS --model FOLDER` does that; use frames that it "
            "was not trained on.\n";
    return card.toUtf8();
}

} // namespace pugmark
