#pragma once

// Enough of MATLAB's level 5 files for DANNCE's labels: cells, structs and arrays of doubles.

#include "core/base/atomic_file.h"

#include <QStringList>
#include <QtEndian>

#include <cstring>
#include <vector>

namespace pugmark::test {

struct MatlabValue {
    QString name;
    int rows = 0;
    std::vector<double> numbers;    ///< Column by column.
    std::vector<MatlabValue> parts; ///< A cell's items, a struct's fields or a file's variables.

    const MatlabValue& operator[](const char* wanted) const {
        return parts.at(std::ranges::find(parts, QString(wanted), &MatlabValue::name) - parts.begin());
    }
    double at(int row, int column) const { return numbers.at(column * rows + row); }
};

struct MatlabElement {
    static constexpr int kDouble = 9;
    static constexpr int kCompressed = 15;

    int type;
    QByteArray bytes;
};

inline std::vector<MatlabElement> matlabElements(const QByteArray& bytes) {
    std::vector<MatlabElement> elements;
    for (qsizetype at = 0; at + 8 <= bytes.size();) {
        const auto tag = qFromLittleEndian<qint32>(bytes.data() + at);
        const bool small = tag > 0xFFFF;
        const qint32 size = small ? tag >> 16 : qFromLittleEndian<qint32>(bytes.data() + at + 4);
        elements.push_back({tag & 0xFFFF, bytes.mid(at + (small ? 4 : 8), size)});
        at += 8 + (small ? 0 : (tag == MatlabElement::kCompressed ? size : (size + 7) / 8 * 8));
    }
    return elements;
}

inline MatlabValue matlabValue(const MatlabElement& element) {
    if (element.type == MatlabElement::kCompressed) {
        return matlabValue(matlabElements(qUncompress(QByteArray("\0\x10\0\0", 4) + element.bytes)).at(0));
    }
    // Flags, dimensions and name come first; a struct then has the length of its field names, and those.
    const std::vector<MatlabElement> inner = matlabElements(element.bytes);
    MatlabValue value{inner.at(2).bytes, qFromLittleEndian<qint32>(inner[1].bytes.data())};
    const bool isCell = inner[0].bytes[0] == 1;
    const bool isStruct = inner[0].bytes[0] == 2;
    for (std::size_t index = isCell ? 3 : 5; (isCell || isStruct) && index < inner.size(); ++index) {
        value.parts.push_back(matlabValue(inner[index]));
        if (isStruct) {
            value.parts.back().name =
                inner[4].bytes.data() + (index - 5) * qFromLittleEndian<qint32>(inner[3].bytes.data());
        }
    }
    if (!isCell && inner.at(3).type == MatlabElement::kDouble) {
        value.numbers.resize(inner[3].bytes.size() / sizeof(double));
        std::memcpy(value.numbers.data(), inner[3].bytes.data(), inner[3].bytes.size());
    }
    return value;
}

inline MatlabValue readMatlabFile(const QString& path) {
    MatlabValue file;
    for (const MatlabElement& element : matlabElements(readFile(path, 1 << 28).mid(128))) {
        file.parts.push_back(matlabValue(element));
    }
    return file;
}

} // namespace pugmark::test
