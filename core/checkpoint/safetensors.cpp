#include "core/checkpoint/safetensors.h"

#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/checkpoint/elements.h"
#include "core/checkpoint/file_kind.h"

#include <QFloat16>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QtEndian>

#include <algorithm>
#include <cmath>

namespace pugmark {
namespace {

constexpr qint64 kLengthBytes = 8;
constexpr qint64 kMaxHeaderBytes = qint64{16} << 20;

/// Where one array lies in the data that follows the header.
struct Extent {
    QString name;
    const ElementType* type = nullptr;
    std::vector<std::int64_t> shape;
    qint64 begin = 0;
    qint64 end = 0;
};

Error damagedSafetensors(const QString& path, const QString& detail) {
    return {path, Text::tr("this safetensors file is damaged (%1). Download or copy it again.").arg(detail)};
}

Error truncatedSafetensors(const QString& path) {
    return {path, Text::tr("this safetensors file is truncated: its end is missing. Download or copy it again.")};
}

Extent readExtent(const QString& path, const QString& name, const QJsonObject& entry) {
    const QString typeName = entry["dtype"].toString();
    Extent extent{name, findElementType(typeName.toStdString())};
    if (extent.type == nullptr) {
        throw Error(path, Text::tr("the array \"%1\" has the unsupported type \"%2\". Save the model as float32.")
                              .arg(name.left(200), typeName.left(40)));
    }
    for (const auto& side : entry["shape"].toArray()) {
        extent.shape.push_back(side.toInteger(-1));
    }
    const QJsonArray offsets = entry["data_offsets"].toArray();
    extent.begin = offsets.at(0).toInteger(-1);
    extent.end = offsets.at(1).toInteger(-1);
    const auto count = elementCount(extent.shape);
    if (!entry["shape"].isArray() || !count || extent.begin < 0 || extent.end < extent.begin ||
        extent.end - extent.begin != *count * extent.type->size) {
        throw damagedSafetensors(path, Text::tr("the shape of \"%1\" does not fit its data").arg(name.left(200)));
    }
    return extent;
}

/// In the order of the data, which they cover without gap or overlap.
std::vector<Extent> readExtents(QFile& file) {
    const QString path = file.fileName();
    qint64_le length(0);
    file.read(reinterpret_cast<char*>(&length), kLengthBytes);
    if (length > kMaxHeaderBytes) {
        throw damagedSafetensors(path, Text::tr("its header is over the limit of %1 bytes").arg(kMaxHeaderBytes));
    }
    if (length > file.size() - kLengthBytes) {
        throw truncatedSafetensors(path);
    }
    const QJsonDocument document = QJsonDocument::fromJson(file.read(length));
    if (!document.isObject()) {
        throw damagedSafetensors(path, Text::tr("its header is not JSON"));
    }
    const QJsonObject header = document.object();
    std::vector<Extent> extents;
    for (auto entry = header.begin(); entry != header.end(); ++entry) {
        if (entry.key() != "__metadata__") {
            extents.push_back(readExtent(path, entry.key(), entry.value().toObject()));
        }
    }
    std::ranges::sort(extents, {}, [](const Extent& extent) { return std::pair(extent.begin, extent.end); });
    qint64 end = 0;
    std::int64_t values = 0;
    for (const Extent& extent : extents) {
        if (extent.begin != end) {
            throw damagedSafetensors(path, Text::tr("\"%1\" is out of place").arg(extent.name.left(200)));
        }
        end = extent.end;
        values += (extent.end - extent.begin) / extent.type->size;
    }
    if (end > file.size() - file.pos()) {
        throw truncatedSafetensors(path);
    }
    if (end < file.size() - file.pos()) {
        throw damagedSafetensors(path, Text::tr("there are bytes after the last array"));
    }
    if (values > kMaxCheckpointValues) {
        throw Error(path, Text::tr("it holds more than the limit of %1 numbers. Check that it is a pose model.")
                              .arg(kMaxCheckpointValues));
    }
    return extents;
}

void appendHalves(QByteArray& data, const QString& path, const std::string& name, const std::vector<float>& values) {
    if (std::ranges::any_of(values, [](float value) { return std::isfinite(value) && std::abs(value) > 65504.0F; })) {
        throw Error(path, Text::tr("\"%1\" holds numbers too large for float16. Save the model as float32.")
                              .arg(QString::fromStdString(name)));
    }
    std::vector<qfloat16> halves(values.size());
    qFloatToFloat16(halves.data(), values.data(), std::ssize(values));
    data.append(reinterpret_cast<const char*>(halves.data()), std::ssize(halves) * 2);
}

} // namespace

Weights readSafetensors(const QString& path) {
    QFile file(path);
    openCheckpoint(file, Container::Safetensors);
    Weights weights;
    for (const Extent& extent : readExtents(file)) {
        const QByteArray data = file.read(extent.end - extent.begin);
        if (data.size() != extent.end - extent.begin) {
            throw truncatedSafetensors(path);
        }
        Array array{extent.shape, std::vector<float>(data.size() / extent.type->size)};
        extent.type->convert(data.constData(), array.values);
        weights[extent.name.toStdString()] = std::move(array);
    }
    return weights;
}

void writeSafetensors(const QString& path, const Weights& weights, StoredType type) {
    QJsonObject header;
    QByteArray data;
    for (const auto& [name, array] : weights) {
        PUGMARK_CHECK(elementCount(array.shape) == std::ssize(array.values));
        const qint64 begin = data.size();
        if (type == StoredType::Float16) {
            appendHalves(data, path, name, array.values);
        } else {
            data.append(reinterpret_cast<const char*>(array.values.data()), std::ssize(array.values) * 4);
        }
        QJsonArray shape;
        for (const qint64 side : array.shape) {
            shape.append(side);
        }
        header[QString::fromStdString(name)] = QJsonObject{{"dtype", type == StoredType::Float16 ? "F16" : "F32"},
                                                           {"shape", shape},
                                                           {"data_offsets", QJsonArray{begin, data.size()}}};
    }
    QByteArray text = QJsonDocument(header).toJson(QJsonDocument::Compact);
    text.append((8 - text.size() % 8) % 8, ' '); // Aligns the data, for readers that map the file.
    const qint64_le length(text.size());
    writeFile(path, QByteArray(reinterpret_cast<const char*>(&length), kLengthBytes) + text + data);
}

} // namespace pugmark
