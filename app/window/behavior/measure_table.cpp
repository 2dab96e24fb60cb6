#include "app/window/behavior/measure_table.h"

#include "app/window/behavior/measure_view.h"
#include "core/formats/csv_writer.h"
#include "widgets/controls.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QTableView>
#include <QToolButton>

namespace pugmark {

namespace {

/// For three significant digits, and a decimal up to 1,000.
int decimalsFor(double value) {
    const int digits = value == 0 ? 0 : static_cast<int>(std::floor(std::log10(std::abs(value))));
    return digits >= 3 ? 0 : std::clamp(2 - digits, 1, 5);
}

QString formatFixed(double value, int decimals) {
    return std::isfinite(value) ? QLocale().toString(value, 'f', decimals) : QStringLiteral("–");
}

/// The same throughout a column, so that its digits line up; none if all are whole.
int decimalsOfColumn(const MeasureRows& table, int column) {
    std::vector<double> sizes;
    for (const MeasureRows::Row& row : table.rows) {
        const double* number = std::get_if<double>(&row.cells[column]);
        if (number != nullptr && std::isfinite(*number) && *number != std::round(*number)) {
            sizes.push_back(std::abs(*number));
        }
    }
    return sizes.empty() ? 0 : decimalsFor(medianValue(sizes));
}

} // namespace

QString formatMeasured(double value) {
    return formatFixed(value, !std::isfinite(value) || value == std::round(value) ? 0 : decimalsFor(value));
}

QString withUnit(const QString& name, const QString& unit) {
    return FigureAxis{name, unit}.label();
}

double coveragePercent(double coverage) {
    return std::floor(coverage * 1000 + 1e-6) / 10;
}

void writeMeasureRows(const QString& path, const MeasureRows& table) {
    CsvWriter csv(path);
    for (const QString& heading : table.headings) {
        csv.addText(heading);
    }
    csv.endRow();
    for (const MeasureRows::Row& row : table.rows) {
        for (const MeasureRows::Cell& cell : row.cells) {
            if (const double* number = std::get_if<double>(&cell)) {
                csv.addFixed(*number, *number == std::round(*number) ? 0 : 6);
            } else {
                csv.addText(std::get<QString>(cell));
            }
        }
        csv.endRow();
    }
    csv.finish();
}

class MeasureTable::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    const MeasureRows& rows() const { return m_rows; }
    void setRows(MeasureRows rows) {
        beginResetModel();
        m_rows = std::move(rows);
        m_decimals.clear();
        for (int column = 0; column < m_rows.headings.size(); ++column) {
            m_decimals.push_back(decimalsOfColumn(m_rows, column));
        }
        endResetModel();
    }

    int rowCount(const QModelIndex& /*parent*/) const override { return static_cast<int>(m_rows.rows.size()); }
    int columnCount(const QModelIndex& /*parent*/) const override { return static_cast<int>(m_rows.headings.size()); }

    QVariant data(const QModelIndex& index, int role) const override {
        const MeasureRows::Cell& cell = m_rows.rows[index.row()].cells[index.column()];
        if (role == Qt::DisplayRole) {
            return cell.index() == 0 ? std::get<QString>(cell)
                                     : formatFixed(std::get<double>(cell), m_decimals[index.column()]);
        }
        return role == Qt::TextAlignmentRole ? alignmentOf(index.column()) : QVariant();
    }

    QVariant headerData(int section, Qt::Orientation /*orientation*/, int role) const override {
        if (role == Qt::DisplayRole) {
            return m_rows.headings.value(section).replace(" (", "\n(");
        }
        return role == Qt::TextAlignmentRole ? alignmentOf(section) : QVariant();
    }

private:
    QVariant alignmentOf(int column) const {
        const bool number =
            !m_rows.rows.empty() && column < m_rows.headings.size() && m_rows.rows.front().cells[column].index() == 1;
        return static_cast<int>(Qt::AlignVCenter | (number ? Qt::AlignRight : Qt::AlignLeft));
    }

    MeasureRows m_rows;
    std::vector<int> m_decimals; ///< For each column.
};

MeasureTable::MeasureTable(Session& session, const QString& objectName)
    : m_session(session), m_model(new Model(this)), m_view(new QTableView),
      m_title(new ElidedLabel(TextStyle::Strong)) {
    setObjectName(objectName);
    setRole(this, "panel");
    m_view->setModel(m_model);
    m_view->setAccessibleName(tr("Table"));
    m_view->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_view->setSelectionMode(QAbstractItemView::SingleSelection);
    m_view->setTabKeyNavigation(false);
    m_view->setShowGrid(false);
    m_view->setWordWrap(false);
    m_view->verticalHeader()->hide();
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_view->horizontalHeader()->setHighlightSections(false);
    m_view->horizontalHeader()->setResizeContentsPrecision(100);
    m_view->horizontalHeader()->setMaximumSectionSize(fontMetrics().averageCharWidth() * 44);
    const auto choose = [this](const QModelIndex& index) {
        if (index.isValid() && m_view->selectionModel()->hasSelection()) {
            if (const std::int64_t frame = rows().rows[index.row()].frame; frame >= 0) {
                m_session.playhead().jump(frame);
            }
            Q_EMIT rowChosen(index.row());
        }
    };
    connect(m_view, &QTableView::clicked, this, choose);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [choose](const QItemSelection& rows) { choose(rows.indexes().value(0)); });

    auto* save = new QToolButton;
    save->setObjectName("saveTable");
    save->setText(tr("Save…"));
    save->setToolTip(tr("Save this table as CSV."));
    save->setAccessibleName(tr("Save this table"));
    save->setStyleSheet("QToolButton { padding: 0 2px; }");
    connect(save, &QToolButton::clicked, this, &MeasureTable::save);
    auto* header = new QHBoxLayout;
    header->setContentsMargins(4, 4, 6, 0);
    header->addWidget(m_title, 1);
    header->addWidget(save);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 0, 0, 0);
    layout->setSpacing(0);
    layout->addLayout(header);
    layout->addWidget(m_view, 1);
}

void MeasureTable::setRows(Bilingual<MeasureRows> table) {
    m_english = std::move(table.english);
    MeasureRows& rows = table.shown;
    m_title->setFullText(rows.title);
    m_view->setAccessibleName(rows.title.isEmpty() ? tr("Table") : rows.title);
    m_model->setRows(std::move(rows));
    fitColumns();
}

void MeasureTable::resizeEvent(QResizeEvent* /*event*/) {
    fitColumns();
}

/// As wide as their contents, and a little apart if there is room.
void MeasureTable::fitColumns() {
    m_view->resizeColumnsToContents();
    const QHeaderView& header = *m_view->horizontalHeader();
    const int spare = width() - header.length() - 2 * fontMetrics().height();
    const int air = std::clamp(spare / std::max(1, header.count()), 0, fontMetrics().height());
    for (int column = 0; column < header.count(); ++column) {
        m_view->setColumnWidth(column, header.sectionSize(column) + air);
    }
}

const MeasureRows& MeasureTable::rows() const {
    return m_model->rows();
}

void MeasureTable::save() {
    saveInBackground(this, m_session, tr("Save the table"), m_stem + ".csv",
                     [table = m_english.value_or(rows())](const QString& path, const JobControl& /*control*/) {
                         writeMeasureRows(path, table);
                     });
}

MeasureReadout::MeasureReadout() {
    setRole(this, "inset");
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(8, 6, 8, 8);
    grid->setVerticalSpacing(3);
    grid->setHorizontalSpacing(8);
    grid->setColumnStretch(0, 1);
    hide();
}

void MeasureReadout::setLines(const Lines& lines) {
    qDeleteAll(findChildren<QLabel*>());
    auto* grid = static_cast<QGridLayout*>(layout());
    QLabel* heading = makeLabel(tr("Coverage"), TextStyle::Muted);
    heading->setToolTip(tr("The share of the frames that had the points for this measure."));
    grid->addWidget(heading, 0, 1, 1, 2, Qt::AlignRight);
    for (int row = 1; const auto& [name, measure] : lines) {
        auto* label = new ElidedLabel(TextStyle::Normal);
        label->setFullText(name);
        grid->addWidget(label, row, 0);
        grid->addWidget(makeLabel(formatMeasured(measure.value) + ' ' + measure.unit), row, 1, Qt::AlignRight);
        grid->addWidget(makeLabel(tr("%L1%").arg(std::floor(coveragePercent(measure.coverage))), TextStyle::Muted),
                        row++, 2, Qt::AlignRight);
    }
    setHidden(lines.empty());
}

} // namespace pugmark
