#include "core/ethogram/json_document.h"

#include "core/base/error.h"
#include "core/base/text_decoding.h"

#include <QJsonDocument>

namespace pugmark {

QJsonObject readJsonObject(const QString& path, const JobControl& control) {
    constexpr qint64 kMaxBytes = qint64{128} << 20;
    const QByteArray text = QByteArray::fromStdString(readUtf8(path, kMaxBytes, control));
    QJsonParseError failure;
    const QJsonDocument document = QJsonDocument::fromJson(text, &failure);
    if (!document.isObject()) {
        throw Error(path, Text::tr("line %1: this is not a valid JSON object. Check that it is the right file, and the "
                                   "commas, brackets and quotation marks there.")
                              .arg(text.left(std::max(failure.offset - 1, 0)).count('\n') + 1));
    }
    return document.object();
}

void checkDocumentVersion(const QJsonObject& json, int newest, const QString& source) {
    const int version = json["version"].toInt();
    if (version < 1) {
        throw Error(source, Text::tr("its \"version\" is missing or wrong. Set it to %1.").arg(newest));
    }
    if (version > newest) {
        throw Error(source, Text::tr("it has format version %1, from a newer Pugmark. Update Pugmark.").arg(version));
    }
}

} // namespace pugmark
