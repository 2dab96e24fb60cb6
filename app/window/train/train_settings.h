#pragma once

#include "core/training/train.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QSpinBox;

namespace pugmark {

/// The settings of a training that most people can leave alone.
class TrainSettings : public QWidget {
    Q_OBJECT
public:
    TrainSettings();

    /// Fills in these settings only.
    void apply(TrainOptions& options) const;
    /// What is wrong with one of them; empty if nothing is.
    QString obstacle() const;
    /// How many differ from their defaults.
    int changedCount() const;

Q_SIGNALS:
    void changed();

private:
    struct Number {
        QSpinBox* box;
        int standard;
    };

    QSpinBox* addNumber(const char* name, const QString& text, const QString& toolTip, int least, int standard,
                        int most);
    /// None if what is typed is no rate.
    std::optional<float> learningRate() const;

    QFormLayout* m_form;
    std::vector<Number> m_numbers;
    QSpinBox* m_seed = nullptr;
    QSpinBox* m_steps = nullptr;
    QSpinBox* m_detectorSteps = nullptr;
    QSpinBox* m_batch = nullptr;
    QSpinBox* m_inputSize = nullptr;
    QSpinBox* m_threshold = nullptr;
    QSpinBox* m_heldOut = nullptr;
    QLineEdit* m_rate;
    QComboBox* m_statistics;
    QComboBox* m_device;
    QCheckBox* m_flips;
    QCheckBox* m_flipTest;
    QCheckBox* m_doubledBoxes;
    QCheckBox* m_skipped;
};

} // namespace pugmark
