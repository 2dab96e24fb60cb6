#include "app/window/behavior/measure_view.h"

#include "app/jobs/inputs.h"
#include "app/study/frame_table.h"
#include "app/window/session/file_chooser.h"
#include "app/window/session/tasks.h"
#include "core/analysis/kinematics.h"
#include "widgets/controls.h"

#include <QComboBox>
#include <QDir>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QRegularExpression>
#include <QSplitter>

namespace pugmark {
namespace {

/// Fills them up to `count` with empty ones, and names the `animal`, if any, in the notes of the rest.
void completeFigures(std::vector<Figure>& figures, std::size_t count, const QString& animal) {
    figures.resize(count);
    for (Figure& figure : figures) {
        if (!animal.isEmpty() && !figure.empty()) {
            figure.note = figure.note.isEmpty() ? animal : animal + " · " + figure.note;
        }
    }
}

/// Where many decimals are allowed, few are usual: "25" reads better than "25.0000".
class TrimmedNumberBox : public QDoubleSpinBox {
public:
    QString textFromValue(double value) const override {
        const QString text = QDoubleSpinBox::textFromValue(value);
        const QString zeros = QRegularExpression::escape(locale().decimalPoint()) + "?0+$";
        return decimals() > 2 ? QString(text).remove(QRegularExpression(zeros)) : text;
    }
};

} // namespace

MeasureView::MeasureView(BehaviorModel& model)
    : BehaviorView(model), m_work(model.session().background()), m_panes(new QSplitter), m_readout(new MeasureReadout) {
    setFocusPolicy(Qt::ClickFocus); // A click in a plot leaves a field, and the playback keys work again.
    m_readout->setParent(inspector());
    m_panes->setHandleWidth(1);
    m_panes->setChildrenCollapsible(false);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_panes);
    connect(&m_work, &LatestWork::failed, this, [this](const QString& message) {
        Bilingual<Measured> nothing({}, {});
        present(nothing, message);
    });
    // Even while hidden, so that another video's results are never seen or saved.
    connect(&model, &BehaviorModel::dataChanged, this, [this] {
        if (!this->model().data()) {
            m_work.cancel();
            Bilingual<Measured> nothing({}, {});
            present(nothing, tr("Measuring…"));
        }
    });
}

void MeasureView::addPane(QWidget* pane, int stretch) {
    pane->setMinimumWidth(fontMetrics().height() * 9);
    pane->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    m_panes->addWidget(pane);
    m_panes->setStretchFactor(m_panes->count() - 1, 1);
    QList<int> sizes;
    pane->setProperty("share", stretch);
    for (int index = 0; index < m_panes->count(); ++index) {
        sizes << 1000 * m_panes->widget(index)->property("share").toInt();
    }
    m_panes->setSizes(sizes);
}

FigureView* MeasureView::addFigure(const QString& objectName, int stretch) {
    FigureView* figure = m_figures.emplace_back(new FigureView(&session().playhead()));
    figure->setObjectName(objectName);
    figure->setPlaceholder(m_figures.size() == 1 ? tr("Measuring…") : QString());
    if (stretch > 0) {
        addPane(figure, stretch);
    }
    return figure;
}

MeasureTable* MeasureView::addTable(const QString& objectName, int stretch) {
    m_table = new MeasureTable(session(), objectName);
    addPane(m_table, stretch);
    m_table->hide();
    return m_table;
}

QComboBox* MeasureView::makeChoice(const QString& objectName, const QStringList& entries) {
    QComboBox* box = makeComboBox(objectName);
    box->addItems(entries);
    connect(box, &QComboBox::currentIndexChanged, this, &MeasureView::invalidate);
    return box;
}

void MeasureView::pointOut(int keypoint) {
    if (DisplayOptions options = session().view().options(); keypoint >= 0 && keypoint != options.keypoint) {
        options.keypoint = keypoint;
        session().view().setOptions(options);
    }
}

void MeasureView::refresh() {
    if (const BehaviorDataPointer data = model().data()) {
        m_work.run(
            [work = prepare(*data), data, animal = model().animal()](const JobControl&) {
                const auto measure = [&] { return work(*data, animal); };
                // In braces, so that what is thrown comes from the first run, in the user's language.
                return Bilingual<Measured>{measure(),
                                           isTranslating() ? std::optional(inEnglish(measure)) : std::nullopt};
            },
            [this](Bilingual<Measured>& measured) { present(measured, {}); });
    }
}

/// What is empty makes room for the rest. If all is, the first figure says why.
void MeasureView::present(Bilingual<Measured>& result, const QString& placeholder) {
    Measured& measured = result.shown;
    std::optional<Measured>& english = result.english;
    const bool nothing = measured.table.headings.isEmpty() && std::ranges::all_of(measured.figures, &Figure::empty);
    // Among several animals, what is saved must tell whose it is.
    const BehaviorDataPointer& data = model().data();
    const QString animal =
        data && data->raw->individualCount() > 1 ? data->raw->individuals().at(model().animal()) : QString();
    completeFigures(measured.figures, m_figures.size(), animal);
    if (english) {
        completeFigures(english->figures, m_figures.size(), animal);
    }
    const auto savePath = [&](const QString& title) {
        return pathBesideVideo(session(), fileWordsOf(animal + ' ' + title));
    };
    for (std::size_t index = 0; index < m_figures.size(); ++index) {
        Figure& figure = measured.figures[index];
        m_figures[index]->setHidden(figure.empty() && !(nothing && index == 0));
        m_figures[index]->setSavePath(savePath(result.forFiles().figures[index].title));
        m_figures[index]->setPlaceholder(placeholder);
        m_figures[index]->setFigure(Bilingual<Figure>(
            std::move(figure), english ? std::optional(std::move(english->figures[index])) : std::nullopt));
    }
    if (m_table != nullptr) {
        m_table->setHidden(measured.table.headings.isEmpty());
        m_table->setSavePath(savePath(result.forFiles().table.title));
        m_table->setRows(
            {std::move(measured.table), english ? std::optional(std::move(english->table)) : std::nullopt});
    }
    m_readout->setLines(measured.readout);
    if (measured.then) {
        measured.then();
    }
}

QFormLayout* makeSettingsForm(QWidget* parent) {
    auto* form = new QFormLayout(parent);
    form->setContentsMargins({});
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    return form;
}

QDoubleSpinBox* makeNumberBox(const QString& objectName, double min, double max, int decimals, const QString& toolTip) {
    auto* box = new TrimmedNumberBox;
    box->setObjectName(objectName);
    box->setDecimals(decimals);
    box->setRange(min, max);
    box->setKeyboardTracking(false);
    box->setFocusPolicy(Qt::StrongFocus);
    box->setMinimumWidth(box->fontMetrics().height() * 4);
    box->setToolTip(plainToolTip(toolTip));
    box->setAccessibleDescription(toolTip);
    return box;
}

void showNumber(QDoubleSpinBox* box, double value) {
    const QSignalBlocker blocker(box);
    box->setValue(value);
}

void listEntries(QComboBox* box, const QStringList& entries, int fallback) {
    QStringList listed;
    for (int index = 0; index < box->count(); ++index) {
        listed << box->itemText(index);
    }
    if (listed != entries) {
        const QSignalBlocker blocker(box);
        const auto kept = static_cast<int>(listed.isEmpty() ? -1 : entries.indexOf(box->currentText()));
        box->clear();
        box->addItems(entries);
        box->setCurrentIndex(kept >= 0 ? kept : fallback);
    }
}

QString fileWordsOf(const QString& title) {
    return title.toLower().replace(QRegularExpression("[^\\p{L}\\p{N}]+"), " ").trimmed().replace(' ', '_').left(60);
}

QString pathBesideVideo(const Session& session, const QString& ending) {
    const QString video = session.current() ? session.current()->path : QString();
    return QFileInfo(video).dir().filePath(stemOf(video) + '_' + ending);
}

void saveInBackground(QWidget* parent, Session& session, const QString& title, const QString& proposed,
                      const std::function<void(const QString& path, const JobControl&)>& write) {
    const FileRequest request{FileRequest::Kind::NewFile, title, proposed, QFileInfo(proposed).suffix()};
    chooseFile(parent->window(), request, [&session, write](const QString& path) {
        QStringList inputs{session.document().path()};
        for (const VideoPointer& video : session.videos()) {
            inputs << video->path << (video->result ? video->result->table : QString());
        }
        inputs.removeAll(QString());
        queueTask(
            session, QFileInfo(path).fileName(),
            [write, path, inputs](const JobControl& control) {
                for (const QString& input : inputs) {
                    refuseToReplace(input, path);
                }
                write(path, control);
                return QDir::toNativeSeparators(path);
            },
            [&session](const QString& written) {
                session.report(Message::Kind::Note, Text::tr("Saved to %1").arg(written));
            });
    });
}

QString angleName(const JointAngle& angle) {
    return Text::tr("Angle %1–%2–%3").arg(angle.from, angle.joint, angle.to);
}

Series angleSeries(const BehaviorData& data, int animal, const JointAngle& angle) {
    const auto path = [&](const QString& name) {
        return pathOf(*data.filtered, animal, data.filtered->skeleton().indexOf(name));
    };
    Series series = jointAngle(path(angle.from), path(angle.joint), path(angle.to));
    series.name = angleName(angle);
    return series;
}

} // namespace pugmark
