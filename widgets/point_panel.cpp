#include "widgets/point_panel.h"

#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/label_scene.h"
#include "widgets/row_list.h"
#include "widgets/theme.h"

#include <QButtonGroup>
#include <QComboBox>
#include <QGridLayout>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace pugmark {
namespace {

/// QButtonGroup keeps -1 for itself.
int buttonIdOf(Visibility visibility) {
    return static_cast<int>(visibility) + 1;
}

QString stateName(PoseOrigin origin, Visibility visibility) {
    if (visibility == Visibility::Undefined) {
        return PointPanel::tr("Not defined");
    }
    if (visibility == Visibility::Unlabelled) {
        return PointPanel::tr("Unlabelled");
    }
    if (origin != PoseOrigin::Labelled) {
        return origin == PoseOrigin::Carried ? PointPanel::tr("Carried") : PointPanel::tr("Predicted");
    }
    return visibility == Visibility::Visible ? PointPanel::tr("Visible") : PointPanel::tr("Occluded");
}

void paintStateMark(QPainter& painter, QPointF center, int individual, PoseOrigin origin, Visibility visibility) {
    if (visibility >= Visibility::Occluded) {
        paintLabelMark(painter, center, 4.5, animalColor(individual), origin, visibility);
        return;
    }
    painter.setPen(QPen(themeColors().disabled, 1.3));
    painter.setBrush(Qt::NoBrush);
    if (visibility == Visibility::Unlabelled) {
        painter.drawEllipse(center, 4.5, 4.5);
    } else {
        painter.drawLine(center - QPointF(4, 0), center + QPointF(4, 0));
    }
}

QIcon animalSwatch(int individual) {
    QPixmap pixmap(64, 64);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(animalColor(individual));
    painter.drawRoundedRect(10, 10, 44, 44, 10, 10);
    painter.end();
    return pixmap;
}

} // namespace

PointPanel::PointPanel(LabelView& labels)
    : m_labels(labels), m_animal(makeComboBox("animal")),
      m_delete(makeIconButton("delete", tr("Delete this animal from the frame"))),
      m_summary(new ElidedLabel(TextStyle::Muted)),
      m_points(new RowList(tr("There are no points yet. Add some to the skeleton."))),
      m_states(new QButtonGroup(this)) {
    m_points->setObjectName("points");
    m_points->setAccessibleName(tr("Points"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(6);
    layout->addLayout(makeAnimalRow());
    layout->addWidget(m_summary);
    layout->addWidget(m_points, 1);
    layout->addLayout(makeStateRow());

    connect(m_points, &RowList::chosen, &labels, &LabelView::aimAt);
    connect(&labels, &LabelView::schemaChanged, this, &PointPanel::loadSchema);
    connect(&labels, &LabelView::changed, this, &PointPanel::load);
    loadSchema();
    load();
}

QLayout* PointPanel::makeAnimalRow() {
    m_animal->setAccessibleName(tr("Animal"));
    m_animal->setToolTip(tr("The animal to label (1 to 9)"));
    QToolButton* add = makeIconButton("add", tr("Add an animal"));
    add->setObjectName("addAnimal");
    m_delete->setObjectName("deleteAnimal");
    connect(m_animal, &QComboBox::activated, this, [this](int index) { m_labels.select(index); });
    connect(add, &QToolButton::clicked, this, &PointPanel::addAnimalRequested);
    connect(m_delete, &QToolButton::clicked, &m_labels, &LabelView::deleteAnimal);
    auto* row = new QHBoxLayout;
    row->setSpacing(2);
    row->addWidget(m_animal, 1);
    row->addSpacing(2);
    row->addWidget(add);
    row->addWidget(m_delete);
    return row;
}

QLayout* PointPanel::makeStateRow() {
    auto* grid = new QGridLayout;
    grid->setSpacing(4);
    m_states->setExclusive(false);
    const auto add = [&](Visibility state, const char* name, const QString& meaning) {
        QPushButton* button = makeButton(stateName(PoseOrigin::Labelled, state), name);
        setRole(button, "choice");
        button->setCheckable(true);
        button->setToolTip(plainToolTip(meaning));
        button->setAccessibleDescription(meaning);
        grid->addWidget(button, grid->count() / 2, grid->count() % 2);
        m_states->addButton(button, buttonIdOf(state));
        connect(button, &QPushButton::clicked, this, [this, state] {
            m_labels.setVisibility(state);
            load();
        });
    };
    add(Visibility::Visible, "visible", tr("The point can be seen (V)."));
    add(Visibility::Occluded, "occluded", tr("The point is hidden, but you can tell where it is (O)."));
    add(Visibility::Unlabelled, "unlabelled", tr("The point has no place in this frame (U)."));
    add(Visibility::Undefined, "undefined", tr("This data set does not have the point, so training ignores it (X)."));
    return grid;
}

void PointPanel::loadSchema() {
    m_animal->clear();
    for (const QString& name : m_labels.individuals()) {
        m_animal->addItem(animalSwatch(m_animal->count()), name);
    }
}

void PointPanel::load() {
    const ShownAnimal& animal = m_labels.animal();
    const int individual = m_labels.individual();
    const int next = m_labels.nextPoint();
    std::vector<RowList::Row> rows;
    int placed = 0;
    int defined = 0;
    for (int index = 0; index < std::ssize(animal.points); ++index) {
        const Visibility state = animal.points[index].visibility;
        placed += animal.points[index].placed() ? 1 : 0;
        defined += state != Visibility::Undefined ? 1 : 0;
        rows.push_back({.title = m_labels.nameOf(index),
                        .detail = index == next ? tr("Next") : stateName(animal.origin, state),
                        .mark = [individual, origin = animal.origin,
                                 state](QPainter& painter,
                                        QPointF center) { paintStateMark(painter, center, individual, origin, state); },
                        .stressed = index == next,
                        .faint = state == Visibility::Undefined});
    }
    const int target = m_labels.point() >= 0 ? m_labels.point() : next;
    m_points->setRows(std::move(rows), target);
    if (next != std::exchange(m_followedRow, next) && next >= 0) {
        m_points->scrollToItem(m_points->item(next));
    }
    m_animal->setCurrentIndex(individual);
    const QString locked = m_labels.editable() ? QString() : tr("The labels cannot be edited now.");
    enableIf(m_delete, m_labels.editable() && animal.origin != PoseOrigin::None,
             m_labels.editable() ? tr("This animal has no points in this frame.") : locked);

    QString summary = tr("%1 of %2 points placed");
    if (animal.guessed()) {
        summary =
            animal.origin == PoseOrigin::Carried ? tr("%1 of %2 points carried over") : tr("%1 of %2 points predicted");
    }
    m_summary->setFullText(summary.arg(placed).arg(defined));
    const bool aimed = m_labels.editable() && target >= 0;
    const LabelPoint point = aimed ? animal.points[target] : LabelPoint();
    const QString unready = aimed ? tr("Place the point on the picture first.") : tr("Choose a point first.");
    for (QAbstractButton* button : m_states->buttons()) {
        const int id = m_states->id(button);
        enableIf(button, aimed && (point.placed() || id < buttonIdOf(Visibility::Occluded)),
                 m_labels.editable() ? unready : locked);
        button->setChecked(aimed && id == buttonIdOf(point.visibility) && !(animal.guessed() && point.placed()));
    }
}

} // namespace pugmark
