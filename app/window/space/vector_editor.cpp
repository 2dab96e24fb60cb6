#include "app/window/space/vector_editor.h"

#include "app/window/behavior/measure_view.h"

#include <QBoxLayout>
#include <QDoubleSpinBox>

namespace pugmark {

VectorEditor::VectorEditor(const QString& objectName, const QString& description, double least) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);
    for (int axis = 0; axis < 3; ++axis) {
        const QChar letter = QStringLiteral("XYZ").at(axis);
        QDoubleSpinBox* box = m_boxes.at(axis) = makeNumberBox(objectName + letter, least, 1e6, 3, description);
        box->setAccessibleName(description + ' ' + letter);
        box->setPrefix(letter.toLower() + QStringLiteral(" "));
        box->setButtonSymbols(QAbstractSpinBox::NoButtons);
        box->setStyleSheet("QDoubleSpinBox { padding-left: 2px; padding-right: 2px; }");
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        box->setAlignment(Qt::AlignCenter);
        row->addWidget(box, 1);
        connect(box, &QDoubleSpinBox::valueChanged, this, [this, axis](double value) {
            m_vector.at(axis) = value;
            Q_EMIT edited(SpaceVector(m_vector));
        });
    }
}

void VectorEditor::setVector(const SpaceVector& vector) {
    const SpaceVector before = std::exchange(m_vector, vector);
    for (int axis = 0; axis < 3; ++axis) {
        if (before.at(axis) != vector.at(axis)) { // Else a number that is being typed would be lost.
            showNumber(m_boxes.at(axis), vector.at(axis));
        }
    }
}

} // namespace pugmark
