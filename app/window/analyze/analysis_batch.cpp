#include "app/window/analyze/analysis_batch.h"

#include "app/jobs/analyze_record.h"
#include "app/window/session/preferences.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace pugmark {
namespace {

constexpr auto kUnfinishedPreference = "analyze/unfinished";

QJsonObject storedOptions(const AnalyzeOptions& options) {
    return {{"input", options.input},
            {"out", options.outputFolder},
            {"model", options.model},
            {"detector", options.detector},
            {"device", options.runtime.device},
            {"precision", options.runtime.precision},
            {"animals", options.animals},
            {"exact", options.exact},
            {"first_frame", qint64{options.firstFrame}},
            {"end_frame", options.endFrame ? QJsonValue(qint64{*options.endFrame}) : QJsonValue()},
            {"labeled_video", options.labeledVideo},
            {"cutoff", options.confidenceCutoff},
            {"timestamps", options.timestamps},
            {"crop", options.crop ? cropText(*options.crop) : QString()},
            {"scale_search", describeScales(options.scales)},
            {"skip_finished", options.skipFinished}};
}

AnalyzeOptions restoredOptions(const QJsonValue& stored) {
    AnalyzeOptions options{.input = stored["input"].toString(),
                           .outputFolder = stored["out"].toString(),
                           .model = stored["model"].toString(),
                           .detector = stored["detector"].toString(),
                           .runtime = {stored["device"].toString(), stored["precision"].toString()},
                           .animals = stored["animals"].toInt(),
                           .exact = stored["exact"].toBool(),
                           .firstFrame = stored["first_frame"].toInteger(),
                           .labeledVideo = stored["labeled_video"].toBool(),
                           .confidenceCutoff = static_cast<float>(stored["cutoff"].toDouble()),
                           .timestamps = stored["timestamps"].toBool(),
                           .crop = parseCrop(stored["crop"].toString()),
                           .scales = scalesDescribedBy(stored["scale_search"]),
                           .skipFinished = stored["skip_finished"].toBool(),
                           .resume = true};
    if (stored["end_frame"].isDouble()) {
        options.endFrame = stored["end_frame"].toInteger();
    }
    return options;
}

} // namespace

AnalysisBatch::AnalysisBatch(Session& session) : m_session(session) {
    load();
    m_saving.setSingleShot(true);
    connect(&m_saving, &QTimer::timeout, this, [this] { save(); });
    connect(&session, &Session::closed, this, [this](const VideoPointer& video) {
        if (m_items.remove(video->path) > 0) {
            saveSoon();
        }
    });
}

AnalysisBatch::~AnalysisBatch() {
    if (m_saving.isActive()) {
        save();
    }
}

void AnalysisBatch::start(const Session::Videos& videos, const AnalyzeOptions& options,
                          const std::optional<Adaptation>& adaptation) {
    Session::Videos ready = videos;
    std::erase_if(ready, [](const VideoPointer& video) { return !video->idle() || video->posesOnly(); });
    for (const VideoPointer& video : ready) {
        Item& item = m_items[video->path] = {options, adaptation.has_value(), adaptation && adaptation->selfPaced};
        item.options.input = video->path;
    }
    queue(ready);
}

void AnalysisBatch::queue(const Session::Videos& videos) {
    if (m_queued == 0) {
        m_ends.clear();
    }
    std::shared_ptr<Adaptation> shared;
    const auto onAdapted = [this, all = std::make_shared<Session::Videos>(videos)](const QString& model) {
        noteAdapted(*all, model);
    };
    QSignalBlocker quiet(m_session); // Each change would list all videos again.
    for (const VideoPointer& video : videos) {
        const auto item = m_items.find(video->path);
        if (item == m_items.end() || !video->idle()) {
            continue;
        }
        if (item->adapt && !shared) {
            shared = std::make_shared<Adaptation>(Adaptation{.selfPaced = item->selfPaced});
        }
        item->queued = true;
        ++m_queued;
        queueAnalysis(m_session, video, item->options, item->adapt ? shared : nullptr, onAdapted,
                      [this, path = video->path](AnalysisEnd end) { noteEnd(path, end); });
    }
    quiet.unblock();
    m_session.noteChange(nullptr);
    saveSoon();
}

void AnalysisBatch::noteAdapted(const Session::Videos& videos, const QString& model) {
    for (const VideoPointer& video : videos) {
        if (const auto item = m_items.find(video->path); item != m_items.end() && std::exchange(item->adapt, false)) {
            item->options.model = model;
        }
    }
    saveSoon();
    Q_EMIT adapted(model);
}

void AnalysisBatch::noteEnd(const QString& path, AnalysisEnd end) {
    --m_queued;
    ++m_ends[end];
    // A video that is gone may be on a disk that comes back.
    const bool hopeless = end == AnalysisEnd::Unusable && QFileInfo::exists(path);
    if (end == AnalysisEnd::Complete || end == AnalysisEnd::Skipped || hopeless) {
        m_items.remove(path);
    } else if (m_items.contains(path)) {
        m_items[path].queued = false;
        m_items[path].options.resume = true;
    }
    saveSoon();
}

int AnalysisBatch::unfinishedCount() const {
    return static_cast<int>(std::ranges::count(m_items, false, &Item::queued));
}

void AnalysisBatch::resume() {
    QStringList paths;
    for (const Item& item : std::as_const(m_items)) {
        if (!item.queued) {
            paths << item.options.input;
        }
    }
    if (paths.isEmpty()) {
        return;
    }
    Q_EMIT resuming(m_items.value(paths.first()).options);
    m_session.open(paths, [this](const Session::Videos& videos) { queue(videos); });
}

void AnalysisBatch::forget() {
    m_items.removeIf([](QMap<QString, Item>::iterator item) { return !item->queued; });
    saveSoon();
}

QString AnalysisBatch::tally() const {
    const int failed = m_ends[AnalysisEnd::Failed] + m_ends[AnalysisEnd::Unusable];
    QStringList parts;
    int total = 0;
    for (const auto& [count, text] : {std::pair{m_ends[AnalysisEnd::Complete], tr("%1 analyzed")},
                                      {m_ends[AnalysisEnd::Skipped], tr("%1 skipped as finished")},
                                      {failed, tr("%1 failed")},
                                      {m_ends[AnalysisEnd::Stopped], tr("%1 stopped")},
                                      {m_queued, tr("%1 to go")}}) {
        total += count;
        if (count > 0) {
            parts << text.arg(count);
        }
    }
    return total > 1 || m_ends[AnalysisEnd::Skipped] > 0 ? parts.join(" · ") : QString();
}

void AnalysisBatch::load() {
    const QJsonArray all = QJsonDocument::fromJson(Preferences().text(kUnfinishedPreference).toUtf8()).array();
    for (const QJsonValue stored : all) {
        m_items[stored["input"].toString()] = {restoredOptions(stored), stored["adapt"].toBool(),
                                               stored["self_paced"].toBool()};
    }
}

/// Stopping hundreds at once then saves once.
void AnalysisBatch::saveSoon() {
    m_saving.start(0);
    Q_EMIT changed();
}

void AnalysisBatch::save() const {
    QJsonArray all;
    for (const Item& item : m_items) {
        QJsonObject stored = storedOptions(item.options);
        stored["adapt"] = item.adapt;
        stored["self_paced"] = item.selfPaced;
        all.append(stored);
    }
    Preferences().setValue(kUnfinishedPreference, QString::fromUtf8(QJsonDocument(all).toJson(QJsonDocument::Compact)));
}

} // namespace pugmark
