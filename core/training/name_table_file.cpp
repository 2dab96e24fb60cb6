#include "core/training/name_table_file.h"

#include "core/formats/csv_reader.h"
#include "core/formats/csv_writer.h"
#include "core/formats/yaml_file.h"

#include <algorithm>

namespace pugmark {
namespace {

constexpr std::int64_t kMostTableRows = 10'000;

std::vector<NameTable> tablesOfConfig(const QString& path) {
    const YAML::Node config = readYamlMap(path, {});
    const YAML::Node all = config["SuperAnimalConversionTables"];
    if (!all || !all.IsMap()) {
        throw Error(path, Text::tr("it has no SuperAnimalConversionTables. Choose another table, or let Pugmark match "
                                   "the points."));
    }
    std::vector<NameTable> tables;
    for (const auto& model : all) {
        if (model.second.IsMap()) {
            NameTable& table = tables.emplace_back();
            for (const auto& entry : model.second) {
                table[yamlText(entry.first)] = yamlText(entry.second);
            }
        }
    }
    return tables;
}

std::vector<NameTable> tablesOfCsv(const QString& path, const QStringList& labels) {
    CsvReader reader(path, {});
    const auto row = [&] {
        QStringList cells;
        for (const std::string& cell : reader.cells()) {
            cells << unguardedText(QString::fromStdString(cell));
        }
        return cells;
    };
    const QStringList header = reader.next() ? row() : QStringList();
    const auto master = std::ranges::find(header, QString("mastername"), plainName) - header.begin();
    if (master == header.size() || header.size() < 2) {
        throw Error(path, Text::tr("its first row must name the columns: one of labels, such as gt, and MasterName."));
    }
    std::vector<NameTable> tables(header.size());
    while (reader.next()) {
        const QStringList cells = row();
        if (reader.line() > kMostTableRows) {
            throw Error(path,
                        Text::tr("a conversion table has %1 rows at most. Choose another file.").arg(kMostTableRows));
        }
        if (cells.size() <= master || !cells.mid(header.size()).join(QString()).isEmpty()) {
            throw Error(path, Text::tr("line %1 has %2 cells, but the first row has %3. Give it one for each column.")
                                  .arg(reader.line())
                                  .arg(cells.size())
                                  .arg(header.size()));
        }
        for (qsizetype column = 0; column < header.size(); ++column) {
            const QString label = cells.value(column);
            if (column == master || !labels.contains(label)) {
                continue;
            }
            if (tables[column].value(label, cells[master]) != cells[master]) {
                throw Error(path, Text::tr("line %1 gives \"%2\" a second keypoint. Keep one of its rows.")
                                      .arg(QString::number(reader.line()), label));
            }
            tables[column][label] = cells[master];
        }
    }
    return tables;
}

} // namespace

NameTable readNameTable(const QString& path, const QStringList& labels) {
    const bool yaml = path.endsWith(".yaml", Qt::CaseInsensitive) || path.endsWith(".yml", Qt::CaseInsensitive);
    NameTable best;
    for (NameTable& table : yaml ? tablesOfConfig(path) : tablesOfCsv(path, labels)) {
        table.removeIf([&](NameTable::iterator entry) { return !labels.contains(entry.key()); });
        if (table.size() > best.size()) {
            best = table;
        }
    }
    return best;
}

void writeNameTable(const QString& path, const NameTable& table) {
    CsvWriter writer(path);
    const auto addRow = [&](const QString& label, const QString& keypoint) {
        writer.addText(label);
        writer.addText(keypoint);
        writer.endRow();
    };
    addRow("gt", "MasterName");
    for (const auto& [label, keypoint] : table.asKeyValueRange()) {
        addRow(label, keypoint);
    }
    writer.finish();
}

} // namespace pugmark
