#pragma once

#include "app/study/measure_sets.h"
#include "core/figure/figure.h"

#include <map>

namespace pugmark {

/// A row for each video and animal, and a column for each measure that any of them has. A column has one unit, so
/// videos with different units fill different columns.
class StudyTable {
public:
    struct Row {
        QString video;
        QString animal;
        QString group;
        std::int64_t frames = 0;
        Units units;
    };

    void add(const Row& row, std::span<const MeasureSet> sets);
    int rowCount() const { return static_cast<int>(m_rows.size()); }

    /// Throws Error.
    void writeCsv(const QString& path) const;
    /// Whether a file begins as writeCsv() begins it.
    static bool wrote(const QString& path);
    /// The same, rounded for reading.
    std::vector<QStringList> cells() const;

    /// Each measure's mean, SD and number of animals, with a column for each group. Empty if no animal has a group.
    std::vector<QStringList> groupMeans() const;
    /// For the main measures: a point for each animal, by group.
    std::vector<Figure> groupFigures() const;

private:
    struct Column {
        MeasureTopic topic = MeasureTopic::Movement;
        QString name;
        QString key;
        QString title; ///< Empty for a coverage.
        QString unit;
        std::map<int, double> values; ///< By row.

        double at(int row) const { return values.contains(row) ? values.at(row) : kNoValue; }
    };

    QStringList headings() const;
    std::vector<double> numbers(int row) const;
    QStringList groups() const;
    std::vector<double> valuesOf(const Column& column, const QString& group) const;

    std::vector<Row> m_rows;
    std::vector<Column> m_columns;          ///< By topic, then as they came.
    std::map<QStringList, QString> m_names; ///< Of the columns, by their parts, as two may differ in punctuation alone.
};

} // namespace pugmark
