#include "core/training/versioned_json.h"

#include "core/base/atomic_file.h"
#include "core/base/error.h"

#include <QJsonDocument>

namespace pugmark {

QJsonObject JsonFormat::read(const QString& path) const {
    constexpr qint64 kMaxBytes = 64 << 20;
    QJsonObject root = QJsonDocument::fromJson(readFile(path, kMaxBytes)).object();
    if (root.value("format") != name || root.value("version").toInt() < 1) {
        throw Error(path, Text::tr("this record of a training run is damaged. Restore or delete it."));
    }
    if (root.value("version").toInt() > version) {
        throw Error(path, Text::tr("this record of a training run is from a newer Pugmark. Update Pugmark."));
    }
    return root;
}

void JsonFormat::write(const QString& path, QJsonObject content) const {
    content["format"] = name;
    content["version"] = version;
    writeFile(path, QJsonDocument(content).toJson());
}

QStringList textsOf(const QJsonValue& array) {
    return array.toVariant().toStringList();
}

NameTable tableOf(const QJsonValue& object) {
    NameTable table;
    for (const QString& label : object.toObject().keys()) {
        table[label] = object[label].toString();
    }
    return table;
}

QJsonObject jsonOf(const NameTable& table) {
    QJsonObject object;
    for (const auto& [label, keypoint] : table.asKeyValueRange()) {
        object[label] = keypoint;
    }
    return object;
}

} // namespace pugmark
