#include "app/window/train/points_page.h"

#include "app/window/session/file_chooser.h"
#include "app/window/train/point_table.h"
#include "app/window/train/train_figures.h"
#include "core/training/name_table_file.h"
#include "widgets/controls.h"
#include "widgets/figures/figure_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDir>
#include <QPushButton>
#include <QScrollArea>

namespace pugmark {
namespace {

/// The new keypoints that a label may become: its own, the one that it has, and those of the other sets.
QStringList newEntriesFor(const QString& label, const NameTable& table, const QStringList& keypoints,
                          const QStringList& ofOtherSets) {
    NameTable others = table;
    others.remove(label);
    QStringList entries = QStringList{newKeypointEntry(label, keypoints, others), table[label]} + ofOtherSets;
    entries.removeIf([](const QString& entry) { return !entry.startsWith(kNewKeypointMark); });
    entries.removeDuplicates();
    return entries;
}

/// A paragraph on the labels that mostly lie on another keypoint than the one that they teach; empty if none does.
QString describeStrays(const KeypointMatch& match, const NameTable& table) {
    QStringList strays;
    for (int label = 0; label < match.labels.size(); ++label) {
        const std::vector<double>& shares = match.affinity.at(label);
        const auto most = std::ranges::max_element(shares);
        const qsizetype taught = match.keypoints.indexOf(table[match.labels[label]]);
        if (taught >= 0 && *most > 0.5 && most - shares.begin() != taught) {
            strays << Text::tr("%1 on %2").arg(match.labels[label], match.keypoints[most - shares.begin()]);
        }
    }
    return strays.isEmpty()
               ? QString()
               : "\n\n" + Text::tr("Some of your points lie on another of the model's than they teach: %1. "
                                   "If the table is right, leave it: training moves the model's points to yours.")
                              .arg(strays.join(", "));
}

} // namespace

PointsPage::PointsPage(Workbench& bench, TrainSetup& setup)
    : m_session(bench.session), m_setup(setup), m_sets(makeComboBox("tableSet")),
      m_summary(makeParagraph({}, TextStyle::Muted)), m_noticeText(makeParagraph()),
      m_goLabel(makeButton(tr("Go to Label"), "goLabel")), m_retry(makeButton(tr("Match again"), "retryMatching")),
      m_affinity(new FigureView), m_table(makeScrollArea(new QWidget)) {
    m_sets->setAccessibleName(tr("The labels whose table is shown"));
    m_affinity->setObjectName("affinity");
    m_affinity->setToolTip(tr("Click a cell to pair its two points."));
    m_affinity->setPlaceholder(tr("The model found none of your animals, so it could match only by name."));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 12, 14, 10);
    layout->addWidget(m_sets);
    layout->addWidget(m_notice = makeNotice(bench.navigator), 1);
    layout->addWidget(m_body = makeBody(), 1);

    connect(m_sets, &QComboBox::activated, this, [this](int index) {
        m_set = m_setup.usedSets().at(index);
        refresh();
    });
    connect(m_affinity, &FigureView::cellClicked, this, [this](int row, int column) {
        m_setup.correct(m_set, {{m_labels.at(column), m_setup.keypoints(*m_set).at(row)}});
    });
    connect(&setup, &TrainSetup::changed, this, &PointsPage::refresh);
    refresh();
}

QWidget* PointsPage::makeNotice(Navigator& navigator) {
    m_noticeText->setAlignment(Qt::AlignCenter);
    connect(m_goLabel, &QPushButton::clicked, this, [&navigator] { navigator.show(Workspace::Label); });
    connect(m_retry, &QPushButton::clicked, this, [this] { m_setup.matchAgain(m_set); });
    auto* notice = new QWidget;
    auto* layout = new QVBoxLayout(notice);
    layout->setContentsMargins(90, 0, 90, 40);
    layout->setSpacing(14);
    layout->addStretch();
    layout->addWidget(m_noticeText);
    layout->addWidget(m_goLabel, 0, Qt::AlignHCenter);
    layout->addWidget(m_retry, 0, Qt::AlignHCenter);
    layout->addStretch();
    return notice;
}

QWidget* PointsPage::makeBody() {
    auto* buttons = new QHBoxLayout;
    const auto addButton = [&](const QString& text, const char* name, const QString& toolTip, const auto& action) {
        QPushButton* button = makeButton(text, name);
        button->setToolTip(toolTip);
        connect(button, &QPushButton::clicked, this, action);
        buttons->addWidget(button);
    };
    addButton(tr("Load a table…"), "loadTable",
              tr("A conversion table of Pugmark's or DeepLabCut's, or its config.yaml"), &PointsPage::loadTable);
    addButton(tr("Save the table…"), "saveTable", tr("As a CSV file, to use again"), &PointsPage::saveTable);
    addButton(tr("Reset"), "matchAgain", tr("Forget your corrections, and match again"),
              [this] { m_setup.matchAgain(m_set); });
    buttons->addStretch();

    auto* side = new QVBoxLayout;
    side->setSpacing(10);
    side->addWidget(m_summary);
    side->addWidget(m_table, 1);
    side->addLayout(buttons);
    auto* body = new QWidget;
    auto* layout = new QHBoxLayout(body);
    layout->setContentsMargins({});
    layout->setSpacing(16);
    layout->addWidget(m_affinity, 1);
    layout->addLayout(side, 1);
    return body;
}

void PointsPage::chooseSet() {
    const std::vector<TrainSetup::Set> used = m_setup.usedSets();
    if (std::ranges::find(used, m_set) == used.end()) {
        m_set = used.empty() ? nullptr : used.front();
    }
    m_sets->clear();
    for (const TrainSetup::Set& set : used) {
        m_sets->addItem(tr("The points of %1").arg(set->name()));
        if (set == m_set) {
            m_sets->setCurrentIndex(m_sets->count() - 1);
        }
    }
    m_sets->setVisible(used.size() > 1);
}

void PointsPage::refresh() {
    chooseSet();
    const bool ready = m_set && m_setup.hasTable(*m_set);
    m_notice->setVisible(!ready);
    m_body->setVisible(ready);
    if (!ready) {
        const bool faulty = m_set && !m_set->problem.isEmpty();
        m_noticeText->setText(faulty ? m_set->problem : m_setup.obstacle());
        m_goLabel->setVisible(!m_setup.working() && (!m_set || (faulty && m_set == m_setup.sets().front())));
        m_retry->setVisible(!m_setup.working() && m_set && !faulty);
        return;
    }
    const bool transfer = m_setup.method() == TrainMethod::Transfer;
    m_affinity->setVisible(!transfer);
    m_affinity->setFigure(
        bilingual([&] { return transfer ? Figure() : affinityFigure(*m_set->match, m_setup.table(*m_set)); }));
    if (transfer) {
        m_summary->setText(tr("The new model gets these points. Where two label sets name one point differently, give "
                              "both the same name here."));
    } else if (m_set->match->animals == 0) {
        m_summary->setText(
            tr("%1 may not know this animal or this view. If so, choose the method \"Make a new model\".")
                .arg(m_setup.start()));
    } else {
        m_summary->setText(tr("Each of your points teaches one of the model's, or becomes a new one. Correct any pair "
                              "that is wrong.") +
                           describeStrays(*m_set->match, m_setup.table(*m_set)));
    }
    if (m_labels != m_set->points()) {
        makeRows();
    }
    fillRows();
}

void PointsPage::makeRows() {
    m_labels = m_set->points();
    m_rows.clear();
    auto* table = new QWidget;
    auto* grid = new QGridLayout(table);
    grid->setContentsMargins(0, 0, 4, 0);
    for (int column = 0; const QString& title : {tr("Your point"), tr("Teaches"), tr("Why")}) {
        grid->setColumnStretch(column, column == 1 ? 4 : 3);
        grid->addWidget(makeLabel(title, TextStyle::Heading), 0, column++);
    }
    for (int line = 1; const QString& label : std::as_const(m_labels)) {
        auto* name = new ElidedLabel;
        name->setFullText(label);
        const Row row{makeComboBox("target:" + label), new ElidedLabel(TextStyle::Muted)};
        row.target->setAccessibleName(tr("What %1 teaches").arg(label));
        row.target->setMaxVisibleItems(20);
        connect(row.target, &QComboBox::activated, this, [this, label, row] {
            m_setup.correct(m_set, {{label, row.target->currentData().toString()}});
        });
        grid->addWidget(name, line, 0);
        grid->addWidget(row.target, line, 1);
        grid->addWidget(row.reason, line++, 2);
        m_rows.push_back(row);
    }
    grid->setRowStretch(grid->rowCount(), 1);
    QScrollArea* fresh = makeScrollArea(table); // A new one, so that the wheel changes none of the new boxes.
    delete m_body->layout()->replaceWidget(m_table, fresh);
    delete std::exchange(m_table, fresh);
    fresh->show();
}

void PointsPage::fillRows() {
    const NameTable table = m_setup.table(*m_set);
    const QStringList keypoints = m_setup.keypoints(*m_set);
    QStringList ofOtherSets;
    for (const TrainSetup::Set& set : m_setup.usedSets()) {
        if (set != m_set && m_setup.hasTable(*set)) {
            ofOtherSets += m_setup.table(*set).values();
        }
    }
    for (int index = 0; index < m_labels.size(); ++index) {
        const QString& label = m_labels[index];
        QComboBox& box = *m_rows[index].target;
        box.clear();
        for (const QString& entry : newEntriesFor(label, table, keypoints, ofOtherSets)) {
            box.addItem(keypoints.isEmpty() ? entry.mid(1) : tr("New: %1").arg(entry.mid(1)), entry);
        }
        box.addItem(tr("Leave out"), QString(""));
        for (const QString& keypoint : keypoints) {
            box.addItem(keypoint, keypoint);
        }
        box.setCurrentIndex(box.findData(table[label]));
        m_rows[index].reason->setFullText(reasonFor(index, table[label]));
    }
}

QString PointsPage::reasonFor(int label, const QString& entry) const {
    if (m_setup.isCorrected(*m_set, m_labels[label])) {
        return tr("Your choice");
    }
    if (m_setup.method() == TrainMethod::Transfer) {
        return tr("Its own name");
    }
    const KeypointMatch& match = *m_set->match;
    const qsizetype keypoint = match.keypoints.indexOf(entry);
    if (keypoint < 0) {
        return match.keypoints.contains(match.table[m_labels[label]]) ? tr("Match taken") : tr("No good match");
    }
    if (match.reasons.at(label) == KeypointMatch::Reason::Name) {
        return tr("By its name");
    }
    const double share = match.affinity.at(label).at(keypoint);
    return share > 0.5 ? tr("By place, %1%").arg(qRound(100 * share)) : tr("Near it");
}

void PointsPage::loadTable() {
    const auto load = [this, set = m_set](const QString& path) {
        const QStringList keypoints = m_setup.keypoints(*set);
        m_session.background().run(
            [path, labels = set->points(), keypoints] { return readCorrections(path, labels, keypoints); },
            [this, set](const NameTable& table) { m_setup.correct(set, table); });
    };
    chooseFile(this, {FileRequest::Kind::File, tr("Load a conversion table"), QFileInfo(m_set->path).path()}, load);
}

void PointsPage::saveTable() {
    const QString proposed = QFileInfo(m_set->path).dir().filePath(m_set->name() + "_conversion_table.csv");
    chooseFile(this, {FileRequest::Kind::NewFile, tr("Save the conversion table"), proposed, "csv"},
               [this, table = m_setup.table(*m_set)](const QString& path) {
                   const QString failure = failureOf([&] { writeNameTable(path, table); });
                   m_session.report(failure.isEmpty() ? Message::Kind::Note : Message::Kind::Error,
                                    failure.isEmpty() ? tr("The table is in %1").arg(QDir::toNativeSeparators(path))
                                                      : failure);
               });
}

} // namespace pugmark
