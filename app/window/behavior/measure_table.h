#pragma once

#include "core/analysis/series.h"
#include "core/base/english.h"

#include <QStringList>
#include <QWidget>

#include <variant>

class QTableView;

namespace pugmark {

class ElidedLabel;
class Session;

/// Rows of names and numbers. The headings give the units.
struct MeasureRows {
    using Cell = std::variant<QString, double>; ///< NaN is a value that could not be measured.
    struct Row {
        std::vector<Cell> cells;
        std::int64_t frame = -1; ///< What a click on the row shows, if anything.
    };

    QString title;
    QStringList headings;
    std::vector<Row> rows;
};

/// "12.3", with as many decimals as matter; a dash for NaN.
QString formatMeasured(double value);
/// "Time (s)", or only the name if there is no unit.
QString withUnit(const QString& name, const QString& unit);
/// Rounded down, so that 100 means all.
double coveragePercent(double coverage);
/// As CSV. Throws Error.
void writeMeasureRows(const QString& path, const MeasureRows& table);

/// A table under a line with its title and a button that saves it as CSV. Choosing a row moves the playhead.
class MeasureTable : public QWidget {
    Q_OBJECT
public:
    MeasureTable(Session& session, const QString& objectName);

    void setRows(Bilingual<MeasureRows> table);
    const MeasureRows& rows() const;
    /// The path that Save proposes, without an extension.
    void setSavePath(const QString& stem) { m_stem = stem; }

Q_SIGNALS:
    void rowChosen(int row);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Model;

    void fitColumns();
    void save();

    Session& m_session;
    Model* m_model;
    QTableView* m_view;
    ElidedLabel* m_title;
    QString m_stem;
    std::optional<MeasureRows> m_english; ///< What is saved, if that differs.
};

/// For the inspector: a line for each measure, with its value, its unit and its coverage.
class MeasureReadout : public QWidget {
    Q_OBJECT
public:
    using Lines = std::vector<std::pair<QString, Measure>>;

    MeasureReadout();
    void setLines(const Lines& lines);
};

} // namespace pugmark
