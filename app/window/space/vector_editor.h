#pragma once

#include "core/ethogram/space/space_settings.h"

#include <QWidget>

class QDoubleSpinBox;

namespace pugmark {

/// Three numbers in a row, for x, y and z. Their object names are the editor's with "X", "Y" and "Z".
class VectorEditor : public QWidget {
    Q_OBJECT
public:
    VectorEditor(const QString& objectName, const QString& description, double least);

    /// Emits no signal.
    void setVector(const SpaceVector& vector);

Q_SIGNALS:
    /// The other two numbers are as they were set, unrounded.
    void edited(const pugmark::SpaceVector& vector);

private:
    SpaceVector m_vector{};
    std::array<QDoubleSpinBox*, 3> m_boxes{};
};

} // namespace pugmark
