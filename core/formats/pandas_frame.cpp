#include "core/formats/pandas_frame.h"

#include "core/checkpoint/pickle.h"
#include "core/formats/dlc_table.h"

#include <QStringDecoder>

namespace pugmark {
namespace {

const PickleValue& pickledItem(const PickleValue& sequence, std::size_t index) {
    if (!sequence.isSequence() || index >= sequence.items.size()) {
        throw hdf5::Failure();
    }
    return *sequence.items[index];
}

/// Besides text, YAML's numbers end up as names, and NumPy's strings where names have been through an array.
QString pickledName(const PickleValue& name) {
    if (name.kind == PickleValue::Kind::Integer) {
        return QString::number(name.integer);
    }
    if (name.isText()) {
        return name.text();
    }
    if (name.bytes.endsWith("multiarray.scalar") && name.items.size() == 2) { // The type, then the characters.
        return QStringDecoder(QStringConverter::Utf32LE).decode(name.items[1]->bytes);
    }
    throw hdf5::Failure();
}

void checkColumnCount(std::size_t count, const QString& path) {
    if (count > kMaxTableColumns) {
        throw Error(path, Text::tr("it is over the limit of %1 columns. Split the table.").arg(kMaxTableColumns));
    }
}

std::vector<QStringList> pickledColumns(const PickleValue& list, const QString& path) {
    checkColumnCount(list.items.size(), path);
    std::vector<QStringList> columns;
    for (const PickleValue* column : list.items) {
        QStringList& names = columns.emplace_back();
        for (const PickleValue* name : column->isSequence() ? column->items : std::vector{column}) {
            names << pickledName(*name);
        }
    }
    return columns;
}

void readTableLayout(PandasFrame& frame, hid_t group, const QString& path) {
    const Pickle axes(hdf5::textAttribute(group, "non_index_axes"), path);
    frame.columns = pickledColumns(pickledItem(pickledItem(axes.root(), 0), 1), path);
    frame.index.push_back({hdf5::Column(group, "table", "index"), std::nullopt});
    const Pickle fields(hdf5::textAttribute(group, "values_cols"), path);
    for (const PickleValue* field : fields.root().items) {
        hdf5::Column values(group, "table", field->bytes);
        const Pickle names(hdf5::textAttribute(values.dataset(), field->bytes + "_kind"), path);
        frame.blocks.push_back({std::move(values), pickledColumns(names.root(), path)});
    }
    frame.rows = frame.index.front().column.rows();
}

/// HDF5 once had no empty arrays, so pandas stores a dummy value and notes the real type.
hsize_t storedRows(const hdf5::Column& column) {
    return H5Aexists(column.dataset(), "value_type") > 0 ? 0 : column.rows();
}

QStringList allNames(const hdf5::Column& column) {
    if (column.holdsText()) {
        return column.texts(0, storedRows(column));
    }
    QStringList names;
    for (const double number : column.numbers(0, storedRows(column))) {
        names << QString::number(number, 'g', std::numeric_limits<double>::digits10);
    }
    return names;
}

std::vector<PandasFrame::IndexLevel> fixedAxis(hid_t group, const QByteArray& axis) {
    std::vector<PandasFrame::IndexLevel> levels;
    for (QByteArray level = "0"; hdf5::hasChild(group, axis + "_level" + level);
         level.setNum(static_cast<int>(levels.size()))) {
        levels.push_back(
            {hdf5::Column(group, axis + "_label" + level), allNames(hdf5::Column(group, axis + "_level" + level))});
    }
    if (levels.empty()) {
        levels.push_back({hdf5::Column(group, axis), std::nullopt});
    }
    return levels;
}

std::vector<QStringList> fixedColumns(hid_t group, const QByteArray& axis, const QString& path) {
    std::vector<QStringList> columns;
    for (const PandasFrame::IndexLevel& level : fixedAxis(group, axis)) {
        checkColumnCount(level.column.rows(), path);
        columns.resize(level.column.rows());
        const QStringList names = level.namesOf(0, columns.size());
        for (std::size_t column = 0; column < columns.size(); ++column) {
            columns[column] << names[static_cast<qsizetype>(column)];
        }
    }
    return columns;
}

void readFixedLayout(PandasFrame& frame, hid_t group, const QString& path) {
    frame.columns = fixedColumns(group, "axis0", path);
    frame.index = fixedAxis(group, "axis1");
    frame.rows = storedRows(frame.index.front().column);
    for (QByteArray block = "block0"; hdf5::hasChild(group, block + "_values");
         block = "block" + QByteArray::number(static_cast<int>(frame.blocks.size()))) {
        frame.blocks.push_back({hdf5::Column(group, block + "_values"), fixedColumns(group, block + "_items", path)});
    }
}

} // namespace

QStringList PandasFrame::IndexLevel::namesOf(hsize_t first, hsize_t count) const {
    if (!names) {
        return column.texts(first, count);
    }
    QStringList found;
    for (const double code : column.numbers(first, count)) { // -1 stands for no name.
        found << (code >= 0 && code < static_cast<double>(names->size()) ? names->at(static_cast<int>(code)) : "");
    }
    return found;
}

PandasFrame::PandasFrame(hid_t group, const QString& path) {
    if (hdf5::hasChild(group, "table")) {
        readTableLayout(*this, group, path);
    } else {
        readFixedLayout(*this, group, path);
    }
}

} // namespace pugmark
