#include "app/window/analyze/scale_settings.h"

#include "widgets/controls.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>

namespace pugmark {
namespace {

QDoubleSpinBox* makeScaleFilterBox(const char* name, const QString& explanation) {
    auto* box = new QDoubleSpinBox;
    box->setObjectName(name);
    box->setToolTip(explanation);
    box->setDecimals(3);
    box->setRange(0, 1);
    box->setSingleStep(0.01);
    box->setFocusPolicy(Qt::StrongFocus);
    return box;
}

} // namespace

ScaleSettings::ScaleSettings(Session& session, QObject* parent)
    : QObject(parent), m_mode(makeComboBox("scaleSearch")), m_heightsText(new QLineEdit),
      m_confidence(makeScaleFilterBox("scaleConfidence", tr("Less confident points are left out of the median."))),
      m_similarity(makeScaleFilterBox("scaleSimilarity", tr("Points that are less like the median are left out. 0.98 "
                                                            "is a fifth of the animal's size away from it."))) {
    m_mode->addItems({tr("The model's own"), tr("All heights (slow)"), tr("Best height")});
    m_mode->setToolTip(tr("For models that look at the whole frame, when the animals are much larger or smaller than "
                          "those that they learnt. All heights looks at every frame at each height and takes the "
                          "median. Best height tries them on a few frames, and keeps one for the video."));
    m_heightsText->setObjectName("scaleHeights");
    m_heightsText->setToolTip(tr("The heights in pixels to which frames are resized: a list such as 240,360,480, or "
                                 "start:end:step."));
    m_heightsText->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setSearch({});
    connect(m_mode, &QComboBox::currentIndexChanged, this, &ScaleSettings::changed);
    connect(m_heightsText, &QLineEdit::editingFinished, this, [this, &session] { readHeights(session); });
    for (QDoubleSpinBox* box : {m_confidence, m_similarity}) {
        connect(box, &QDoubleSpinBox::valueChanged, this, &ScaleSettings::changed);
    }
}

void ScaleSettings::addTo(QFormLayout& form) {
    form.addRow(tr("Scale"), m_mode);
    form.addRow(tr("Heights"), m_heightsText);
    form.addRow(tr("Confidence"), m_confidence);
    form.addRow(tr("Similarity"), m_similarity);
    m_heightsText->setAccessibleName(tr("Heights of the scale search"));
    m_confidence->setAccessibleName(tr("Least confidence in the scale search"));
    m_similarity->setAccessibleName(tr("Least similarity in the scale search"));
    const auto showRows = [this, &form] {
        const ScaleSearch::Mode mode = search().mode;
        form.setRowVisible(m_heightsText, mode != ScaleSearch::Mode::Off);
        form.setRowVisible(m_confidence, mode == ScaleSearch::Mode::Pyramid);
        form.setRowVisible(m_similarity, mode == ScaleSearch::Mode::Pyramid);
    };
    showRows();
    connect(m_mode, &QComboBox::currentIndexChanged, &form, showRows);
}

ScaleSearch ScaleSettings::search() const {
    return {static_cast<ScaleSearch::Mode>(m_mode->currentIndex()), m_heights,
            static_cast<float>(m_confidence->value()), static_cast<float>(m_similarity->value())};
}

void ScaleSettings::setSearch(const ScaleSearch& search) {
    showHeights(search.heights);
    m_confidence->setValue(search.leastConfidence);
    m_similarity->setValue(search.leastSimilarity);
    m_mode->setCurrentIndex(static_cast<int>(search.mode));
}

void ScaleSettings::showHeights(std::vector<int> heights) {
    m_heights = std::move(heights);
    m_heightsText->setText(heightsText(m_heights));
    m_heightsText->setCursorPosition(0);
}

void ScaleSettings::readHeights(Session& session) {
    if (!m_heightsText->isModified()) {
        return;
    }
    const QString text = m_heightsText->text().trimmed();
    const std::optional<std::vector<int>> heights = text.isEmpty() ? ScaleSearch().heights : parseHeights(text);
    showHeights(heights.value_or(m_heights));
    if (heights) {
        Q_EMIT changed();
        return;
    }
    session.report(Message::Kind::Warning,
                   tr("\"%4\" is no list of heights. Give up to %1 from %2 to %3 pixels, such as 240,360,480.")
                       .arg(ScaleSearch::kMostHeights)
                       .arg(ScaleSearch::kLeastHeight)
                       .arg(ScaleSearch::kMostHeight)
                       .arg(text));
}

} // namespace pugmark
