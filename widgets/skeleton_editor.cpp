#include "widgets/skeleton_editor.h"

#include "core/pose/vocabularies.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/icons.h"
#include "widgets/row_list.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QStylePainter>
#include <QToolButton>

namespace pugmark {
namespace {

/// A list of things to do, under a caption of its own. It never has a current entry.
class CaptionedComboBox : public QComboBox {
public:
    CaptionedComboBox(const char* name, const QString& title) {
        styleComboBox(this, name);
        setAccessibleName(title);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QStylePainter painter(this);
        QStyleOptionComboBox option;
        initStyleOption(&option);
        const QRect field = style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, this);
        option.currentText = fontMetrics().elidedText(placeholderText(), Qt::ElideRight, field.width());
        option.currentIcon = {};
        painter.drawComplexControl(QStyle::CC_ComboBox, option);
        painter.drawControl(QStyle::CE_ComboBoxLabel, option);
    }
};

QList<int> linkedTo(const Skeleton& skeleton, int point) {
    QList<int> others;
    for (const auto& [from, to] : skeleton.links) {
        if (from == point || to == point) {
            others << from + to - point;
        }
    }
    return others;
}

} // namespace

SkeletonEditor::SkeletonEditor()
    : m_vocabulary(new CaptionedComboBox("vocabulary", tr("Start from a vocabulary"))), m_newName(new QLineEdit),
      m_problem(makeParagraph()),
      m_points(
          new RowList(tr("Type the names of the body parts that you want to follow, or start from a vocabulary."))),
      m_form(new QWidget), m_name(new QLineEdit), m_nameProblem(makeParagraph()),
      m_up(makeIconButton("up", tr("Move the point up"))), m_down(makeIconButton("down", tr("Move the point down"))),
      m_links(new CaptionedComboBox("links", tr("Links"))), m_side(makeComboBox("side")),
      m_partner(makeComboBox("partner")) {
    m_vocabulary->setPlaceholderText(tr("Start from a vocabulary…"));
    m_vocabulary->setToolTip(
        plainToolTip(tr("Adds the points of a SuperAnimal model. Yours stay, with their labels.")));
    m_vocabulary->addItem(tr("Mouse from above, %1 points").arg(topViewMouseSkeleton().size()));
    m_vocabulary->addItem(tr("Quadruped, %1 points").arg(quadrupedSkeleton().size()));
    connect(m_vocabulary, &QComboBox::activated, this, [this](int index) {
        m_vocabulary->setCurrentIndex(-1);
        apply(withVocabulary(m_skeleton, index == 0 ? topViewMouseSkeleton() : quadrupedSkeleton()), 0);
    });
    m_points->setObjectName("skeletonPoints");
    m_points->setAccessibleName(tr("The skeleton's points"));
    m_points->setFocusPolicy(Qt::StrongFocus); // So that a click on it ends the typing of a name.
    connect(m_points, &QListWidget::currentRowChanged, this, &SkeletonEditor::showCurrent);
    for (QLabel* label : {m_problem, m_nameProblem}) {
        setRole(label, "problem");
    }
    m_form->setLayout(makePointForm());

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(6);
    layout->addWidget(m_vocabulary);
    layout->addLayout(makeAddRow());
    layout->addWidget(m_problem);
    layout->addWidget(m_points, 1);
    layout->addWidget(m_form);
    showPoints(-1);
}

QLayout* SkeletonEditor::makeAddRow() {
    m_newName->setObjectName("newPoint");
    m_newName->setAccessibleName(tr("Name of a new point"));
    m_newName->setPlaceholderText(tr("New point, or several: a, b"));
    QToolButton* add = makeIconButton("add", tr("Add the point"));
    add->setObjectName("addPoint");
    connect(add, &QToolButton::clicked, this, &SkeletonEditor::addPoints);
    connect(m_newName, &QLineEdit::returnPressed, this, &SkeletonEditor::addPoints);
    connect(m_newName, &QLineEdit::textEdited, m_problem, &QWidget::hide);
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    row->addWidget(m_newName, 1);
    row->addWidget(add);
    return row;
}

QLayout* SkeletonEditor::makePointForm() {
    m_name->setObjectName("pointName");
    m_name->setAccessibleName(tr("Name of the point"));
    m_name->setToolTip(tr("Type to rename the point. Its labels are kept."));
    m_up->setObjectName("moveUp");
    m_down->setObjectName("moveDown");
    QToolButton* remove = makeIconButton("delete", tr("Remove the point and its labels"));
    remove->setObjectName("removePoint");
    m_links->setToolTip(tr("Choose a point to draw a line to, or choose it again to remove the line."));
    m_side->addItems({tr("Left of"), tr("Right of")});
    m_side->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_side->setAccessibleName(tr("Side of the body"));
    m_partner->setAccessibleName(tr("The same point on the other side"));
    m_partner->setToolTip(
        plainToolTip(tr("The same point on the other side. Training exchanges the two when it mirrors a picture.")));

    connect(m_name, &QLineEdit::editingFinished, this, &SkeletonEditor::renamePoint);
    connect(m_name, &QLineEdit::textEdited, m_nameProblem, &QWidget::hide);
    connect(m_up, &QToolButton::clicked, this, [this] { movePoint(-1); });
    connect(m_down, &QToolButton::clicked, this, [this] { movePoint(1); });
    connect(remove, &QToolButton::clicked, this,
            [this] { apply(withPointRemoved(m_skeleton, m_points->currentRow()), m_points->currentRow()); });
    connect(m_links, &QComboBox::activated, this, [this](int entry) {
        const int point = m_points->currentRow();
        apply(withLinkToggled(m_skeleton, point, m_links->itemData(entry).toInt()), point);
    });
    connect(m_side, &QComboBox::activated, this, &SkeletonEditor::pairPoint);
    connect(m_partner, &QComboBox::activated, this, &SkeletonEditor::pairPoint);

    auto* name = new QHBoxLayout;
    name->setSpacing(0);
    name->addWidget(m_name, 1);
    name->addSpacing(4);
    for (QToolButton* button : {m_up, m_down, remove}) {
        name->addWidget(button);
    }
    auto* grid = new QGridLayout;
    grid->setContentsMargins({});
    grid->setSpacing(4);
    grid->setColumnStretch(1, 1);
    grid->addLayout(name, 0, 0, 1, 2);
    grid->addWidget(m_nameProblem, 1, 0, 1, 2);
    grid->addWidget(m_links, 2, 0, 1, 2);
    grid->addWidget(m_side, 3, 0);
    grid->addWidget(m_partner, 3, 1);
    return grid;
}

void SkeletonEditor::setSkeleton(const Skeleton& skeleton) {
    if (skeleton != m_skeleton) {
        const int same = skeleton.indexOf(m_skeleton.keypoints.value(m_points->currentRow()));
        m_skeleton = skeleton;
        showPoints(same >= 0 ? same : m_points->currentRow());
    }
}

void SkeletonEditor::addPoints() {
    Skeleton grown = m_skeleton;
    QStringList names = m_newName->text().trimmed().split(',', Qt::SkipEmptyParts);
    if (names.isEmpty()) {
        names << QString();
    }
    for (QString& name : names) {
        name = name.simplified();
        if (const QString problem = pointNameProblem(grown, name, -1); !problem.isEmpty()) {
            m_problem->setText(problem);
            m_problem->show();
            return;
        }
        grown.keypoints << name;
    }
    m_newName->clear();
    apply(withPointsAdded(m_skeleton, names), grown.size() - 1);
}

void SkeletonEditor::renamePoint() {
    const int point = m_points->currentRow();
    if (point < 0 || m_name->text() == m_skeleton.keypoints.at(point)) {
        return;
    }
    const QString name = m_name->text().simplified();
    if (const QString problem = pointNameProblem(m_skeleton, name, point); !problem.isEmpty()) {
        m_nameProblem->setText(problem);
        m_nameProblem->show();
    } else {
        apply(withPointRenamed(m_skeleton, point, name), point);
    }
}

void SkeletonEditor::movePoint(int step) {
    renamePoint();
    const int point = m_points->currentRow();
    apply(withPointMoved(m_skeleton, point, point + step), point + step);
}

void SkeletonEditor::pairPoint() {
    const int point = m_points->currentRow();
    const int partner = m_partner->currentData().toInt();
    const bool left = m_side->currentIndex() == 0;
    if (m_skeleton.mirrorOrder()[point] != point || partner >= 0) {
        apply(withMirrorPair(m_skeleton, left ? point : partner, left ? partner : point), point);
    }
}

void SkeletonEditor::apply(const SkeletonEdit& edit, int current) {
    const bool differs = edit.skeleton != m_skeleton;
    m_skeleton = edit.skeleton;
    showPoints(current);
    if (differs) {
        Q_EMIT edited(edit);
    }
}

void SkeletonEditor::showPoints(int current) {
    std::vector<RowList::Row> rows;
    for (int point = 0; point < m_skeleton.size(); ++point) {
        const auto links = linkedTo(m_skeleton, point).size();
        const QString count = links == 1 ? tr("1 link") : tr("%1 links").arg(links);
        rows.push_back({.title = m_skeleton.keypoints.at(point), .detail = links > 0 ? count : QString()});
    }
    for (const auto& [left, right] : m_skeleton.mirrorPairs) {
        for (const auto& [point, side] : {std::pair{left, tr("left")}, {right, tr("right")}}) {
            rows[point].detail = rows[point].detail.isEmpty() ? side : side + " · " + rows[point].detail;
        }
    }
    m_points->setRows(std::move(rows), std::min(std::max(0, current), m_skeleton.size() - 1));
    m_problem->hide();
    showCurrent();
}

void SkeletonEditor::showCurrent() {
    const int point = m_points->currentRow();
    m_nameProblem->hide();
    if (point < 0) {
        m_form->hide();
        return;
    }
    m_form->show();
    const QString name = m_skeleton.keypoints.at(point);
    m_name->setText(name);
    enableIf(m_up, point > 0, tr("This is the first point."));
    enableIf(m_down, point + 1 < m_skeleton.size(), tr("This is the last point."));

    const QList<int> linked = linkedTo(m_skeleton, point);
    QStringList linkedNames;
    QPixmap blank(16, 16);
    blank.fill(Qt::transparent);
    m_links->clear();
    m_partner->clear();
    m_partner->addItem(tr("No pair"), -1);
    for (int other = 0; other < m_skeleton.size(); ++other) {
        if (other != point) {
            const QString& otherName = m_skeleton.keypoints.at(other);
            m_links->addItem(linked.contains(other) ? themedIcon("check") : QIcon(blank), otherName, other);
            m_partner->addItem(otherName, other);
            if (linked.contains(other)) {
                linkedNames << otherName;
            }
        }
    }
    m_links->setPlaceholderText(linked.isEmpty() ? tr("Link to…") : tr("Linked to %1").arg(linkedNames.join(", ")));
    m_links->setAccessibleDescription(m_links->placeholderText());
    m_links->setCurrentIndex(-1);
    m_links->update();

    const int partner = m_skeleton.mirrorOrder()[point];
    const bool right = partner == point ? name.contains("right", Qt::CaseInsensitive)
                                        : std::ranges::count(m_skeleton.mirrorPairs, std::pair{partner, point}) > 0;
    m_partner->setCurrentIndex(std::max(0, m_partner->findData(partner)));
    m_side->setCurrentIndex(right ? 1 : 0);
}

} // namespace pugmark
