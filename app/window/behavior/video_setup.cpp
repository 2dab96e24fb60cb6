#include "app/window/behavior/video_setup.h"

#include "app/window/behavior/measure_view.h"
#include "app/window/behavior/zone_canvas.h"
#include "widgets/availability.h"
#include "widgets/controls.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QLineF>
#include <QPushButton>

namespace pugmark {

VideoSetup::VideoSetup(BehaviorModel& model, ZoneCanvas& canvas)
    : m_model(model), m_canvas(&canvas), m_form(makeSettingsForm(this)),
      m_pixels(
          makeNumberBox("scalePixels", 0, 1e6, 2,
                        tr("How long the line is on the picture. If you know the scale, type it here and below."))),
      m_length(makeNumberBox("scaleLength", 0, 1e6, 2, tr("How long the line really is."))),
      m_unit(makeComboBox("scaleUnit")),
      m_fps(makeNumberBox("frameRate", 0, 1e6, 3,
                          tr("Frames a second, as recorded. Set it if the video is slowed down or absent; 0 takes the "
                             "video's."))),
      m_group(new QLineEdit), m_animalGroup(new QLineEdit),
      m_copy(makeButton(tr("Use for all videos"), "copySettings")) {
    QPushButton* draw = makeButton(tr("Draw a known length"), "drawScale");
    m_copy->setToolTip(
        plainToolTip(tr("Gives every open video this one's scale, frame rate, filters, arena, zones, angles "
                        "and limbs. Groups and corrected steps stay. It needs more than one video.")));
    m_form->addRow(draw);
    m_form->addRow(tr("On picture"), m_pixels);
    m_form->addRow(tr("Real length"), makeLengthRow());
    m_form->addRow(tr("Frame rate"), m_fps);
    m_form->addRow(tr("Group"), m_group);
    m_form->addRow(tr("This animal"), m_animalGroup);
    m_form->addRow(m_copy);
    connectPixels();
    connectGroups();

    connect(draw, &QPushButton::clicked, this, [this] { m_canvas->startDrawing(ZoneCanvas::Tool::Scale); });
    connect(&canvas, &ZoneCanvas::scaleDrawn, this, [this] {
        m_length->setFocus();
        m_length->selectAll();
    });
    connect(m_fps, &QDoubleSpinBox::valueChanged, this, [this](double fps) {
        m_model.editSettings(
            tr("Set the frame rate"), [fps](BehaviorSettings& settings) { settings.fps = fps; },
            ProjectDocument::Merge::WithPrevious);
    });
    connect(m_copy, &QPushButton::clicked, this, &VideoSetup::copyToOtherVideos);
    connect(&model, &BehaviorModel::settingsChanged, this, &VideoSetup::showSettings);
    connect(&model, &BehaviorModel::dataChanged, this, &VideoSetup::showSettings);
    const auto offerCopying = [this] {
        enableIf(m_copy, m_model.session().videos().size() > 1, tr("No other video is open."));
    };
    connect(&model.session(), &Session::changed, this, offerCopying);
    offerCopying();
    showSettings();
}

void VideoSetup::connectPixels() {
    m_pixels->setSuffix(tr(" px"));
    m_pixels->setSpecialValueText(tr("Not set"));
    m_pixels->setButtonSymbols(QAbstractSpinBox::NoButtons);
    connect(m_pixels, &QDoubleSpinBox::valueChanged, this, [this](double pixels) {
        m_model.editSettings(tr("Set the scale line"), [pixels](BehaviorSettings& settings) {
            ScaleLine& scale = settings.scale;
            QLineF line = scale.from == scale.to ? QLineF(20, 40, 21, 40) : QLineF(scale.from, scale.to);
            line.setLength(pixels);
            scale.from = line.p1();
            scale.to = line.p2();
        });
    });
}

QLayout* VideoSetup::makeLengthRow() {
    m_length->setAccessibleName(tr("Length of the scale line"));
    m_length->setSpecialValueText(tr("Not set"));
    m_length->setButtonSymbols(QAbstractSpinBox::NoButtons);
    m_unit->setAccessibleName(tr("Unit of length"));
    m_unit->addItems({"µm", "mm", "cm", "m"});
    connect(m_length, &QDoubleSpinBox::valueChanged, this, [this](double length) {
        m_model.editSettings(
            tr("Set the scale"), [length](BehaviorSettings& settings) { settings.scale.length = length; },
            ProjectDocument::Merge::WithPrevious);
    });
    connect(m_unit, &QComboBox::textActivated, this, [this](const QString& unit) {
        m_model.editSettings(tr("Set the unit"), [&](BehaviorSettings& settings) { settings.scale.unit = unit; });
    });
    auto* row = new QHBoxLayout;
    row->addWidget(m_length, 1);
    row->addWidget(m_unit);
    return row;
}

void VideoSetup::connectGroups() {
    m_group->setObjectName("group");
    m_group->setPlaceholderText(tr("Such as control"));
    m_group->setToolTip(tr("The report compares videos by this name."));
    m_animalGroup->setObjectName("animalGroup");
    m_animalGroup->setPlaceholderText(tr("The same group"));
    m_animalGroup->setToolTip(tr("The group of the chosen animal, if it is not that of the video."));
    connect(m_group, &QLineEdit::editingFinished, this, [this] {
        if (m_group->isModified()) {
            m_group->setModified(false);
            m_model.editSettings(tr("Set the group"),
                                 [this](BehaviorSettings& settings) { settings.group = m_group->text().simplified(); });
        }
    });
    connect(m_animalGroup, &QLineEdit::editingFinished, this, [this] {
        if (m_animalGroup->isModified() && m_model.data()) {
            m_animalGroup->setModified(false);
            m_model.editSettings(tr("Set an animal's group"), [this](BehaviorSettings& settings) {
                settings.animalGroups.remove(animalName());
                if (const QString group = m_animalGroup->text().simplified(); !group.isEmpty()) {
                    settings.animalGroups[animalName()] = group;
                }
            });
        }
    });
}

QString VideoSetup::animalName() const {
    return m_model.data() ? m_model.data()->raw->individuals().at(m_model.animal()) : QString();
}

void VideoSetup::showSettings() {
    const BehaviorSettings& settings = m_model.settings();
    showNumber(m_length, settings.scale.length);
    showNumber(m_pixels, QLineF(settings.scale.from, settings.scale.to).length());
    if (m_unit->findText(settings.scale.unit) < 0) {
        m_unit->addItem(settings.scale.unit);
    }
    m_unit->setCurrentText(settings.scale.unit);
    m_fps->setSpecialValueText(m_model.videoFps() > 0 ? tr("%L1, as the video").arg(m_model.videoFps(), 0, 'g', 4)
                                                      : tr("Unknown"));
    showNumber(m_fps, settings.fps);
    if (!m_group->isModified() || !m_group->hasFocus()) {
        m_group->setText(settings.group);
    }
    m_animalGroup->setText(settings.animalGroups.value(animalName()));
    m_form->setRowVisible(m_animalGroup, m_model.data() && m_model.data()->raw->individualCount() > 1);
}

void VideoSetup::copyToOtherVideos() {
    Session& session = m_model.session();
    ProjectChange change;
    const QString failure = failureOf([&] {
        for (const VideoPointer& video : Session::Videos(session.videos())) {
            const VideoId id = video == session.current() || video->outsider ? 0 : m_model.bench().project.join(video);
            if (id == 0) {
                continue;
            }
            const BehaviorSettings own =
                behaviorSettingsFromJson(session.document().json(id, kBehaviorSettingsDocument), video->name());
            BehaviorSettings settings = m_model.settings();
            settings.group = own.group;
            settings.animalGroups = own.animalGroups;
            settings.gait.corrections = own.gait.corrections;
            settings.gait.direction = own.gait.direction;
            change.documents[{id, kBehaviorSettingsDocument}] = behaviorSettingsToJson(settings);
        }
    });
    if (!failure.isEmpty()) {
        session.report(Message::Kind::Error, failure);
    } else if (session.document().editBehavior(tr("Use the settings for all videos"), change)) {
        session.report(Message::Kind::Note,
                       tr("Other videos that now have these settings: %1. Check the scale and the zones in any where "
                          "the camera had moved.")
                           .arg(change.documents.size()));
    }
}

void VideoSetup::showEvent(QShowEvent* /*event*/) {
    m_canvas->setScaleEditable(true);
}

void VideoSetup::hideEvent(QHideEvent* /*event*/) {
    if (m_canvas) {
        m_canvas->setScaleEditable(false);
    }
}

} // namespace pugmark
