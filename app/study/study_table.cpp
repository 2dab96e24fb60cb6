#include "app/study/study_table.h"

#include "app/study/frame_table.h"
#include "core/base/error.h"
#include "core/formats/csv_writer.h"

namespace pugmark {
namespace {

constexpr const char* kStudyTableStart = "video,animal,group,frames,fps,duration_s,";

QString groupLabel(const QString& group) {
    return group.isEmpty() ? QStringLiteral("No group") : group;
}

/// Enough for nine digits.
int decimalsFor(double value) {
    if (!std::isfinite(value) || value == std::floor(value)) {
        return 0;
    }
    return std::clamp(8 - static_cast<int>(std::floor(std::log10(std::abs(value)))), 0, 12);
}

} // namespace

void StudyTable::add(const Row& row, std::span<const MeasureSet> sets) {
    const auto named = [this](const QString& name) { return std::ranges::find(m_columns, name, &Column::name); };
    const auto put = [&](const MeasureSet& set, const QString& key, const QString& title, const Measure& measure) {
        const QStringList parts = set.prefix + QStringList{key, measure.unit};
        QString& name = m_names[parts];
        if (name.isEmpty()) {
            name = columnName(parts);
            for (int use = 2; named(name) != m_columns.end(); ++use) {
                name = columnName(parts) + '_' + QString::number(use);
            }
            m_columns.insert(std::ranges::upper_bound(m_columns, set.topic, {}, &Column::topic),
                             {set.topic, name, key, title, measure.unit});
        }
        named(name)->values[rowCount()] = measure.value;
    };
    for (const MeasureSet& set : sets) {
        for (const auto& [key, label, measure] : set.measures) {
            put(set, key, set.title.isEmpty() ? label : QStringLiteral("%1: %2").arg(set.title, label), measure);
        }
        put(set, "coverage", {}, {set.coverage()});
    }
    m_rows.push_back(row);
}

QStringList StudyTable::headings() const {
    QStringList names = QString(kStudyTableStart).split(',', Qt::SkipEmptyParts);
    std::ranges::transform(m_columns, std::back_inserter(names), &Column::name);
    return names;
}

std::vector<double> StudyTable::numbers(int row) const {
    const auto frames = static_cast<double>(m_rows[row].frames);
    const double fps = m_rows[row].units.hasRate() ? m_rows[row].units.fps : kNoValue;
    std::vector<double> values{frames, fps, frames / fps};
    for (const Column& column : m_columns) {
        values.push_back(column.at(row));
    }
    return values;
}

void StudyTable::writeCsv(const QString& path) const {
    CsvWriter csv(path);
    for (const QString& heading : headings()) {
        csv.addText(heading);
    }
    csv.endRow();
    for (int row = 0; row < rowCount(); ++row) {
        for (const QString& name : {m_rows[row].video, m_rows[row].animal, m_rows[row].group}) {
            csv.addText(name);
        }
        for (const double value : numbers(row)) {
            csv.addFixed(value, decimalsFor(value));
        }
        csv.endRow();
    }
    csv.finish();
}

bool StudyTable::wrote(const QString& path) {
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && file.read(100).startsWith(kStudyTableStart);
}

std::vector<QStringList> StudyTable::cells() const {
    std::vector<QStringList> rows{headings()};
    for (int row = 0; row < rowCount(); ++row) {
        rows.push_back({m_rows[row].video, m_rows[row].animal, m_rows[row].group});
        std::ranges::transform(numbers(row), std::back_inserter(rows.back()), numberText);
    }
    return rows;
}

QStringList StudyTable::groups() const {
    QStringList names;
    std::ranges::transform(m_rows, std::back_inserter(names), &Row::group);
    names.removeDuplicates();
    return names == QStringList{QString()} ? QStringList() : names;
}

std::vector<double> StudyTable::valuesOf(const Column& column, const QString& group) const {
    std::vector<double> values;
    for (const auto& [row, value] : column.values) {
        if (m_rows[row].group == group && !std::isnan(value)) {
            values.push_back(value);
        }
    }
    return values;
}

std::vector<QStringList> StudyTable::groupMeans() const {
    const QStringList names = groups();
    if (names.isEmpty()) {
        return {};
    }
    std::vector<QStringList> rows{{"Measure"}};
    std::ranges::transform(names, std::back_inserter(rows.front()), groupLabel);
    for (const Column& column : m_columns) {
        if (column.title.isEmpty() || column.key == u"phase") { // Phases lie on a circle, and have no plain mean.
            continue;
        }
        QStringList cells{column.unit.isEmpty() ? column.title : column.title + " (" + column.unit + ')'};
        for (const QString& group : names) {
            const std::vector<double> values = valuesOf(column, group);
            QString cell = numberText(meanValue(values));
            if (values.size() > 1) {
                cell += QStringLiteral(" ± ") + numberText(standardDeviation(values, 1));
            }
            cells << (values.empty() ? cell : cell + " (" + QString::number(values.size()) + ')');
        }
        rows.push_back(cells);
    }
    return rows;
}

std::vector<Figure> StudyTable::groupFigures() const {
    const QStringList names = groups();
    const QStringList shown{"mean_speed", "share", "stride_length"};
    std::vector<Figure> figures;
    for (const Column& column : m_columns) {
        if (names.size() < 2 || !shown.contains(column.key)) {
            continue;
        }
        Figure figure{.title = column.title, .y = {.title = column.unit, .min = 0}};
        bool any = false;
        for (int group = 0; group < names.size(); ++group) {
            figure.x.categories << groupLabel(names[group]);
            FigureSeries animals{
                .y = valuesOf(column, names[group]), .style = FigureSeries::Style::Points, .color = group};
            const double mean = meanValue(animals.y);
            any = any || mean > 0;
            animals.xStep = 0.4 / static_cast<double>(animals.y.size() + 1);
            animals.xStart = group - 0.2 + animals.xStep;
            figure.series.push_back({.x = {group - 0.3, group + 0.3}, .y = {mean, mean}, .color = kGreyColor});
            figure.series.push_back(std::move(animals));
        }
        if (any) {
            figures.push_back(std::move(figure));
        }
    }
    return figures;
}

} // namespace pugmark
