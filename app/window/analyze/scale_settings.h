#pragma once

#include "app/window/session/session.h"
#include "core/inference/scale_search.h"

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLineEdit;

namespace pugmark {

/// The rows of the expert settings that set a scale search. Each shows only while its mode uses it.
class ScaleSettings : public QObject {
    Q_OBJECT
public:
    ScaleSettings(Session& session, QObject* parent);

    /// Call once: the form's widget takes over the controls.
    void addTo(QFormLayout& form);

    ScaleSearch search() const;
    void setSearch(const ScaleSearch& search);

Q_SIGNALS:
    void changed();

private:
    void readHeights(Session& session);
    void showHeights(std::vector<int> heights);

    QComboBox* m_mode;
    QLineEdit* m_heightsText;
    std::vector<int> m_heights;
    QDoubleSpinBox* m_confidence;
    QDoubleSpinBox* m_similarity;
};

} // namespace pugmark
