#include "widgets/display_panel.h"

#include "widgets/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QScopedValueRollback>
#include <QSlider>

namespace pugmark {

DisplayPanel::DisplayPanel(TrackView& view)
    : m_view(view), m_cutoff(new QSlider(Qt::Horizontal)), m_cutoffValue(makeLabel()),
      m_keypoint(makeComboBox("keypoint")),
      m_trails(makeCheckBox(tr("Trails"), "trails", tr("Show where the followed point has just been (T)."))),
      m_names(makeCheckBox(tr("Names"), "names", tr("Write each point's name beside it (N)."))),
      m_bridged(makeCheckBox(tr("Bridged"), "bridged",
                             tr("Show, as hollow rings, the points that were estimated while the animal was briefly "
                                "lost. Their confidence is 0."))) {
    m_cutoff->setObjectName("cutoff");
    m_cutoff->setRange(0, 100);
    m_cutoff->setAccessibleName(tr("Confidence cut-off"));
    m_cutoff->setToolTip(plainToolTip(tr("Hide points that are less confident. The result tables hold every point.")));
    m_cutoff->setFocusPolicy(Qt::TabFocus);
    m_cutoffValue->setFixedWidth(fontMetrics().horizontalAdvance("0.00") + 8);
    m_cutoffValue->setAlignment(Qt::AlignTrailing | Qt::AlignVCenter);
    m_keypoint->setToolTip(tr("The point that the trails and plots follow."));

    auto* cutoff = new QHBoxLayout;
    cutoff->addWidget(m_cutoff, 1);
    cutoff->addWidget(m_cutoffValue);
    auto* boxes = new QHBoxLayout;
    for (QCheckBox* box : {m_trails, m_names, m_bridged}) {
        boxes->addWidget(box);
        connect(box, &QCheckBox::toggled, this, &DisplayPanel::store);
    }
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->setVerticalSpacing(8);
    form->addRow(tr("Confidence"), cutoff);
    form->addRow(tr("Follow"), m_keypoint);
    form->addRow(boxes);

    connect(m_cutoff, &QSlider::valueChanged, this, &DisplayPanel::store);
    connect(m_keypoint, &QComboBox::currentIndexChanged, this, &DisplayPanel::store);
    connect(&view, &TrackView::changed, this, &DisplayPanel::load);
    load();
}

void DisplayPanel::load() {
    const QScopedValueRollback loading(m_loading, true);
    const DisplayOptions& options = m_view.options();
    const QStringList points = m_view.tracks() != nullptr ? m_view.tracks()->skeleton().keypoints : QStringList();
    if (points != m_listedPoints) {
        m_listedPoints = points;
        m_keypoint->clear();
        m_keypoint->addItems(points);
    }
    m_keypoint->setCurrentIndex(options.keypoint);
    m_cutoff->setValue(qRound(options.cutoff * 100));
    m_cutoffValue->setText(QLocale().toString(options.cutoff, 'f', 2));
    m_trails->setChecked(options.trails);
    m_names->setChecked(options.names);
    m_bridged->setChecked(options.bridged);
}

void DisplayPanel::store() {
    if (!m_loading) {
        m_view.setOptions({.cutoff = static_cast<float>(m_cutoff->value()) / 100,
                           .keypoint = std::max(0, m_keypoint->currentIndex()),
                           .trails = m_trails->isChecked(),
                           .names = m_names->isChecked(),
                           .bridged = m_bridged->isChecked()});
    }
}

} // namespace pugmark
