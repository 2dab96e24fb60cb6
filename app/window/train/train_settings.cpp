#include "app/window/train/train_settings.h"

#include "app/window/session/device_box.h"
#include "widgets/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace pugmark {

TrainSettings::TrainSettings()
    : m_form(new QFormLayout(this)), m_rate(new QLineEdit), m_statistics(makeComboBox("statistics")),
      m_device(makeDeviceBox("trainDevice")),
      m_flips(makeCheckBox(tr("Train on mirror images too"), "flips",
                           tr("Only if it is known which points change sides."))),
      m_flipTest(makeCheckBox(tr("Flip test"), "flipTest",
                              tr("The model will also look at each mirror image: steadier, and half as fast."))),
      m_doubledBoxes(makeCheckBox(tr("Crop augmentation"), "cropAugmentation",
                                  tr("Half of the training pictures show an animal's box, doubled and enlarged to fill "
                                     "them, as in STPoseNet."))),
      m_skipped(makeCheckBox(tr("I skipped visible points"), "maskUnlabelled",
                             tr("A point that you did not place then teaches nothing, instead of teaching that it "
                                "is hidden."))) {
    const TrainOptions standard;
    constexpr int kMostSteps = 1'000'000;
    m_form->setContentsMargins({});
    m_seed = addNumber("seed", tr("Seed"), tr("Another seed draws other held-out frames and other training pictures."),
                       0, 0, std::numeric_limits<int>::max());
    m_steps = addNumber("steps", tr("Steps"), tr("Of the pose network."), 0, 0, kMostSteps);
    m_detectorSteps = addNumber("detectorSteps", tr("Detector steps"),
                                tr("0 keeps the detector as it is. An SSDLite detector only runs, and always stays."),
                                kAutomatic, kAutomatic, kMostSteps);
    m_batch = addNumber("batch", tr("Batch"), tr("Pictures in each step."), 0, 0, 256);
    m_inputSize =
        addNumber("inputSize", tr("Crop size"), tr("In pixels. Smaller crops are faster, and less exact."), 0, 0, 1024);
    m_inputSize->setSingleStep(32);
    for (QSpinBox* box : {m_steps, m_detectorSteps, m_batch, m_inputSize}) {
        box->setSpecialValueText(tr("Automatic"));
    }
    m_rate->setObjectName("learningRate");
    m_rate->setPlaceholderText(tr("Automatic"));
    m_rate->setToolTip(tr("Its peak, such as 0.0005. Lower it if training diverges."));
    m_form->addRow(tr("Learning rate"), m_rate);
    m_threshold = addNumber("replayThreshold", tr("Replay above"),
                            tr("The start model's less confident predictions are not replayed."), 0,
                            qRound(100 * standard.replayThreshold), 100);
    m_heldOut = addNumber("heldOut", tr("Held out"),
                          tr("These frames are not trained on, and choose the best step. Of several videos, whole ones "
                             "are held out."),
                          0, qRound(100 * standard.validationShare), 50);
    for (QSpinBox* box : {m_threshold, m_heldOut}) {
        box->setSuffix(tr("%"));
    }
    m_statistics->addItems({tr("Automatic"), tr("Frozen"), tr("Learnt")});
    m_statistics->setToolTip(
        tr("The batch-norm statistics. Automatic freezes them when a model is improved with few frames."));
    m_form->addRow(tr("Statistics"), m_statistics);
    m_form->addRow(tr("Device"), m_device);
    m_flips->setChecked(standard.flips);
    for (QCheckBox* box : {m_flips, m_flipTest, m_doubledBoxes, m_skipped}) {
        m_form->addRow(box);
        connect(box, &QCheckBox::toggled, this, &TrainSettings::changed);
    }
    for (QComboBox* box : {m_statistics, m_device}) {
        connect(box, &QComboBox::currentIndexChanged, this, &TrainSettings::changed);
    }
    connect(m_rate, &QLineEdit::textChanged, this, &TrainSettings::changed);
}

QSpinBox* TrainSettings::addNumber(const char* name, const QString& text, const QString& toolTip, int least,
                                   int standard, int most) {
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setToolTip(toolTip);
    box->setRange(least, most);
    box->setValue(standard);
    box->setFocusPolicy(Qt::StrongFocus);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(box, &QSpinBox::valueChanged, this, &TrainSettings::changed);
    m_form->addRow(text, box);
    m_numbers.push_back({box, standard});
    return box;
}

std::optional<float> TrainSettings::learningRate() const {
    const QString text = m_rate->text().trimmed().replace(',', '.');
    if (text.isEmpty()) {
        return kAutomatic;
    }
    const float rate = text.toFloat();
    return rate > 0 && rate <= 1 ? std::optional(rate) : std::nullopt;
}

void TrainSettings::apply(TrainOptions& options) const {
    const auto orAutomatic = [](const QSpinBox* box) { return box->value() > 0 ? box->value() : kAutomatic; };
    options.seed = m_seed->value();
    options.steps = orAutomatic(m_steps);
    options.detectorSteps = m_detectorSteps->value();
    options.batch = orAutomatic(m_batch);
    options.inputSize = orAutomatic(m_inputSize);
    options.learningRate = learningRate().value_or(kAutomatic);
    options.replayThreshold = static_cast<float>(m_threshold->value()) / 100;
    options.validationShare = static_cast<float>(m_heldOut->value()) / 100;
    if (m_statistics->currentIndex() > 0) {
        options.frozenStatistics = m_statistics->currentIndex() == 1;
    }
    options.device = m_device->currentData().toString();
    options.flips = m_flips->isChecked();
    options.flipTest = m_flipTest->isChecked();
    options.cropAugmentation = m_doubledBoxes->isChecked();
    options.source.maskUnlabelled = m_skipped->isChecked();
}

QString TrainSettings::obstacle() const {
    if (m_inputSize->value() % 32 != 0) {
        return tr("The crop size must be a multiple of 32, such as 128.");
    }
    return learningRate() ? QString()
                          : tr("The learning rate must be a number above 0 and at most 1, such as 0.0005, or empty.");
}

int TrainSettings::changedCount() const {
    const std::initializer_list<bool> differs{!m_rate->text().isEmpty(),    m_statistics->currentIndex() > 0,
                                              m_device->currentIndex() > 0, !m_flips->isChecked(),
                                              m_flipTest->isChecked(),      m_skipped->isChecked(),
                                              m_doubledBoxes->isChecked()};
    const auto moved = [](const Number& number) { return number.box->value() != number.standard; };
    return static_cast<int>(std::ranges::count(differs, true) + std::ranges::count_if(m_numbers, moved));
}

} // namespace pugmark
