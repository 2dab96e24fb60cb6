#include "app/window/ethogram/posture_view.h"

#include "app/window/ethogram/ethogram_figures.h"
#include "app/window/ethogram/parts.h"
#include "app/window/ethogram/score_files.h"
#include "core/ethogram/features.h"
#include "core/ethogram/json_document.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/figures/figure_view.h"
#include "widgets/row_list.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QJsonArray>
#include <QLineEdit>
#include <QPushButton>

namespace pugmark {
namespace {

const QString kPosturesDocument = QStringLiteral("postures");
constexpr int kPosturesVersion = 1;
constexpr double kShortestPostureSeconds = 0.2;
constexpr double kShortestExampleSeconds = 1;
constexpr double kLongestExampleSeconds = 3;

std::optional<PostureView::Mapped> mapVideos(const std::vector<TaskVideo>& videos, const QJsonObject& settings,
                                             const JobControl& control) {
    std::vector<FeatureTable> tables;
    std::vector<PostureView::Member> members;
    for (const auto& [video, source] : videos) {
        const TrackedRecording recording = loadRecording(source, control);
        for (const int animal : recording.animals()) {
            FeatureTable table = computeFeatures(recording, animal, {.set = FeatureSet::Posture});
            if (!tables.empty() && table.names != tables.front().names) {
                control.warn(
                    Text::tr("%1 has other points than the first video, so it is not on the map.").arg(source.name));
                break;
            }
            tables.push_back(std::move(table));
            members.push_back({video, recording.subjectName(animal), recording.workingFps()});
        }
        if (control.stopRequested()) {
            return {};
        }
    }
    std::optional<PostureMap> map = discoverPostures(tables, {.bandwidth = settings["bandwidth"].toDouble()}, control);
    return map ? std::optional(PostureView::Mapped{std::move(*map), std::move(members), settings}) : std::nullopt;
}

/// A region is known again by its peak and its size, so a name never passes to a region of another map.
bool isRegion(const QJsonValue& stored, const PostureRegion& region) {
    return stored["frames"].toInteger() == region.frames && stored["x"].toDouble() == double{region.peak[0]} &&
           stored["y"].toDouble() == double{region.peak[1]};
}

} // namespace

PostureView::PostureView(BehaviorModel& model)
    : BehaviorView(model), m_book(model), m_task(m_book), m_player(session()), m_figure(new FigureView),
      m_regions(new RowList({})), m_make(makePrimaryButton(tr("Make the map"), "makePostureMap")),
      m_allVideos(makeCheckBox(tr("One map for all videos"), "allVideos", tr("A region then means the same in each."))),
      m_grain(makeComboBox("grain")), m_hint(makeParagraph({}, TextStyle::Muted)), m_name(new QLineEdit),
      m_play(makeButton(tr("Play examples"), "playExamples")) {
    m_regions->setObjectName("regions");
    m_regions->setAccessibleName(tr("Regions"));
    m_regions->setFixedWidth(fontMetrics().horizontalAdvance('0') * 26);
    QHBoxLayout* row = makeRow({m_figure, m_regions});
    row->setContentsMargins(0, 4, 12, 4);
    makeColumn(this)->addLayout(row);
    buildInspector();
    readSettings();
    connect(m_figure, &FigureView::clicked, this, [this](double x, double y) {
        if (const int region = m_mapped ? m_mapped->map.regionAt(x, y) : -1; region >= 0) {
            choose(region);
        }
    });
    connect(m_regions, &RowList::chosen, this, &PostureView::choose);
    connect(&m_player, &ExamplePlayer::playingChanged, this, &PostureView::showExample);
    connect(&m_book, &ScoreBook::changed, this, &PostureView::invalidate);
    connect(&m_task, &VideoTask::runningChanged, this, &PostureView::invalidate);
    connect(&session().document(), &ProjectDocument::replaced, this, [this] {
        m_mapped.reset();
        m_region = -1;
        readSettings();
        invalidate();
    });
}

void PostureView::buildInspector() {
    m_grain->setAccessibleName(tr("Size of the regions"));
    const double usual = PostureOptions().bandwidth;
    m_grain->addItem(tr("Few large regions"), usual * 1.6);
    m_grain->addItem(tr("Regions of the usual size"), usual);
    m_grain->addItem(tr("Many small regions"), usual / 1.6);
    m_name->setObjectName("regionName");
    m_name->setAccessibleName(tr("The region's behavior"));
    m_name->setPlaceholderText(tr("Name it, then Enter"));
    m_name->setMaxLength(100);
    connect(m_name, &QLineEdit::editingFinished, this, [this] {
        if (m_name->isModified()) {
            m_name->setModified(false);
            nameRegion(m_name->text().simplified());
        }
        m_name->clearFocus();
    });
    connect(m_make, &QPushButton::clicked, this, &PostureView::makeMap);
    connect(m_play, &QPushButton::clicked, this, &PostureView::playExamples);
    QVBoxLayout* column = makeColumn(inspector());
    for (QWidget* part : std::initializer_list<QWidget*>{m_make, m_allVideos, m_grain, m_hint, m_name, m_play}) {
        column->addWidget(part);
    }
}

void PostureView::readSettings() {
    const QJsonObject stored = m_book.contents().json(kWholeProject, kPosturesDocument);
    const int grain = m_grain->findData(stored["bandwidth"].toDouble());
    m_grain->setCurrentIndex(grain >= 0 ? grain : 1);
    m_allVideos->setChecked(stored["all_videos"].toBool(true));
}

void PostureView::makeMap() {
    const QJsonObject settings{{"bandwidth", m_grain->currentData().toDouble()},
                               {"all_videos", m_allVideos->isChecked()}};
    Session::Videos videos = m_allVideos->isChecked() ? m_book.videosWithPoses() : Session::Videos{session().current()};
    std::ranges::sort(videos, {}, &VideoDocument::path); // The map depends on their order.
    m_task.start(
        tr("Posture map"), videos,
        [settings](const std::vector<TaskVideo>& sources, const JobControl& control) {
            return mapVideos(sources, settings, control);
        },
        [this](const std::optional<Mapped>& mapped) {
            m_player.stop();
            m_mapped = mapped;
            m_region = -1;
            invalidate();
        });
}

QStringList PostureView::regionNames() const {
    const QJsonArray named = m_book.contents().json(kWholeProject, kPosturesDocument).value("regions").toArray();
    QStringList names;
    for (const PostureRegion& region : m_mapped->map.regions) {
        names.emplace_back();
        for (const QJsonValue stored : named) {
            names.last() = isRegion(stored, region) ? stored["name"].toString() : names.last();
        }
    }
    return names;
}

void PostureView::refresh() {
    const QString obstacle = m_task.running() ? tr("The map is being made.")
                             : model().data() ? QString()
                                              : model().absence();
    enableIf(m_make, !m_task.running() && model().data(), obstacle);
    m_make->setText(m_mapped ? tr("Make the map again") : tr("Make the map"));
    m_allVideos->setVisible(m_book.videosWithPoses().size() > 1);
    m_regions->setVisible(m_mapped.has_value());
    m_name->setVisible(m_region >= 0);
    m_play->setVisible(m_region >= 0);
    showExample();
    if (!m_mapped) {
        const bool named = !m_book.contents().json(kWholeProject, kPosturesDocument).value("regions").toArray().empty();
        m_figure->setPlaceholder(
            named ? tr("Your named postures are under Ethogram. Make the map to see their regions again.")
                  : tr("The map gathers similar postures into regions, with no scoring. Make it, and click a region "
                       "to see what it holds."));
        m_figure->setFigure({});
        return;
    }
    const PostureMap& map = m_mapped->map;
    const QStringList names = regionNames();
    double frames = 0;
    for (const PostureRegion& region : map.regions) {
        frames += static_cast<double>(region.frames);
    }
    std::vector<RowList::Row> rows;
    for (int index = 0; index < names.size(); ++index) {
        const double share = 100 * static_cast<double>(map.regions[index].frames) / frames;
        rows.push_back({.title = names[index].isEmpty() ? tr("Region %1").arg(index + 1) : names[index],
                        .detail = tr("%L1%").arg(share, 0, 'f', 1),
                        .faint = names[index].isEmpty()});
    }
    m_regions->setRows(std::move(rows), m_region);
    m_figure->setSavePath(QDir(folderOnShow(session())).filePath("posture_map"));
    m_figure->setFigure(bilingual([&] { return postureFigure(map, names, m_region); }));
    if (!m_name->isModified()) {
        m_name->setText(names.value(m_region));
    }
}

void PostureView::choose(int region) {
    m_name->clearFocus(); // A name that was typed is the earlier region's.
    m_region = region;
    invalidate();
    playExamples();
}

/// Those in the video on show, or if it has none, those in the video of the best.
void PostureView::playExamples() {
    std::vector<PostureExample> examples = m_mapped->map.regions.at(m_region).examples;
    const auto videoOf = [this](const PostureExample& example) { return m_mapped->members.at(example.table).video; };
    std::erase_if(examples, [&](const PostureExample& each) {
        return std::ranges::count(session().videos(), videoOf(each)) == 0;
    });
    if (examples.empty()) {
        return;
    }
    const VideoPointer video = std::ranges::count(examples, session().current(), videoOf) > 0
                                   ? session().current()
                                   : videoOf(examples.front());
    std::vector<Bout> stretches;
    QStringList animals;
    for (const PostureExample& example : examples) {
        if (const Member& member = m_mapped->members.at(example.table); member.video == video) {
            const PosturePlaces& places = m_mapped->map.places.at(example.table);
            const auto least = std::llround(kShortestExampleSeconds * member.fps / 2);
            const auto most = std::llround(kLongestExampleSeconds * member.fps / 2);
            const std::int64_t start =
                std::clamp<std::int64_t>(example.bout.start, example.frame - most, example.frame - least);
            const std::int64_t end =
                std::clamp<std::int64_t>(example.bout.end, example.frame + least, example.frame + most);
            // Playback pauses by itself at the last frame, which would end the round.
            const std::int64_t last = places.firstFrame + std::ssize(places.regions) - 1 - least / 2;
            stretches.push_back({std::max(start, places.firstFrame), std::min<std::int64_t>(end, last)});
            animals << member.subject;
        }
    }
    m_player.stop();
    m_exampleAnimals = animals;
    m_player.play(video, std::move(stretches));
}

void PostureView::showExample() {
    const int index = m_player.playing();
    QString text;
    if (index >= 0) {
        text = tr("Region %1: example %2 of %3").arg(m_region + 1).arg(index + 1).arg(m_exampleAnimals.size());
        text += m_exampleAnimals[index].isEmpty() ? QString() : ", " + m_exampleAnimals[index];
    } else if (m_region >= 0) {
        text = tr("Region %1").arg(m_region + 1);
    }
    m_hint->setText(m_region >= 0
                        ? text + '\n' + tr("A name makes it a behavior under Ethogram. Regions may share one.")
                    : m_mapped ? tr("Click a region to play examples of it.")
                               : QString());
    m_hint->setVisible(m_mapped.has_value());
}

/// Behaviours that were named on other maps stay.
ScoreBook::Results PostureView::namedBouts(const QStringList& before, const QStringList& names) const {
    ScoreBook::Results results;
    for (int table = 0; const auto& [video, subject, fps] : m_mapped->members) {
        if (results.empty() || results.back().first != video) {
            Ethogram ethogram{.rater = "Posture map", .source = EthogramSource::Postures};
            for (Ethogram& stored : m_book.ethograms(video)) {
                if (stored.source == EthogramSource::Postures) {
                    ethogram = std::move(stored);
                }
            }
            std::erase_if(ethogram.rows, [&](const BehaviorRow& row) {
                return before.contains(row.behavior) || names.contains(row.behavior);
            });
            const PosturePlaces& places = m_mapped->map.places.at(table);
            ethogram.span = {places.firstFrame, places.firstFrame + std::ssize(places.regions)};
            results.emplace_back(video, std::move(ethogram));
        }
        std::ranges::move(
            postureRows(m_mapped->map, table++, names, subject, std::llround(kShortestPostureSeconds * fps)),
            std::back_inserter(results.back().second.rows));
    }
    return results;
}

void PostureView::nameRegion(const QString& name) {
    if (m_region < 0) {
        return;
    }
    const QStringList before = regionNames();
    QStringList names = before;
    names[m_region] = name;
    m_book.edit(tr("Name a posture"), [&](const ProjectContents& now, ProjectChange& change) {
        const QJsonObject stored = now.json(kWholeProject, kPosturesDocument);
        if (!stored.isEmpty()) {
            checkDocumentVersion(stored, kPosturesVersion, session().document().path());
        }
        const QJsonArray earlier = stored["regions"].toArray();
        QJsonArray regions;
        for (const QJsonValue region : earlier) {
            if (const QString known = region["name"].toString(); !before.contains(known) && !names.contains(known)) {
                regions.append(region);
            }
        }
        for (int index = 0; const PostureRegion& region : m_mapped->map.regions) {
            if (const QString& given = names[index++]; !given.isEmpty()) {
                regions.append(QJsonObject{{"name", given},
                                           {"x", double{region.peak[0]}},
                                           {"y", double{region.peak[1]}},
                                           {"frames", static_cast<qint64>(region.frames)}});
            }
        }
        QJsonObject& document = change.documents[{kWholeProject, kPosturesDocument}] = m_mapped->settings;
        document["version"] = kPosturesVersion;
        document["regions"] = regions;
        m_book.store(namedBouts(before, names), change);
    });
    invalidate();
}

} // namespace pugmark
