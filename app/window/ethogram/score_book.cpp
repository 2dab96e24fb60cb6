#include "app/window/ethogram/score_book.h"

#include "app/window/session/preferences.h"

#include <QFileInfo>

namespace pugmark {
namespace {

constexpr auto kRaterPreference = "scoring/rater";

/// A rater who scores with keys was looking for each behaviour that has one, so its absence is a result.
void addKeyedRows(Ethogram& ethogram, const ProjectContents& contents, const QString& subject) {
    for (const ScoredBehavior& behavior : scoredBehaviors(contents)) {
        if (!behavior.key.isEmpty() && !ethogram.behaviors().contains(behavior.name)) {
            ethogram.row(behavior.name, subject);
        }
    }
}

} // namespace

ScoreBook::ScoreBook(BehaviorModel& model) : m_model(model) {
    const ProjectDocument* document = &session().document();
    connect(document, &ProjectDocument::historyChanged, this, &ScoreBook::changed);
    connect(document, &ProjectDocument::replaced, this, &ScoreBook::changed);
    connect(document, &ProjectDocument::videosChanged, this, &ScoreBook::changed, Qt::QueuedConnection);
    connect(&session().playhead(), &Playhead::videoChanged, this, &ScoreBook::changed);
    connect(&model, &BehaviorModel::settingsChanged, this, &ScoreBook::changed);
}

double ScoreBook::fps() const {
    return m_model.settings().fps > 0 ? m_model.settings().fps : session().playhead().fps();
}

std::optional<TrackedRecording> ScoreBook::recording() const {
    const BehaviorDataPointer& data = m_model.data();
    if (!data) {
        return {};
    }
    return TrackedRecording{QFileInfo(data->name).completeBaseName(), data->raw, data->settings, data->videoFps};
}

RecordingSource ScoreBook::sourceOf(const VideoPointer& video) const {
    RecordingSource source{.name = QFileInfo(video->path).completeBaseName()};
    if (std::ranges::count(session().videos(), video->name(), &VideoDocument::name) > 1) {
        source.name = video->path;
    }
    // A run that is still being stored has no swaps yet, so it equals its file.
    if (const auto run = contents().runs.find(video->run); run != contents().runs.end() && !run->second.removed) {
        source.file = session().document().path();
        source.run = run->second;
    } else if (video->result) {
        source.file = video->result->table;
    }
    if (video->info) {
        source.videoFps = video->info->fps;
    } else if (!ProjectVideo{.path = video->path}.isPoseFile()) {
        source.video = video->path;
    }
    if (video->id != 0) {
        source.settings = behaviorSettingsFromJson(contents().json(video->id, kBehaviorSettingsDocument),
                                                   session().document().path());
    }
    return source;
}

Session::Videos ScoreBook::videosWithPoses() const {
    Session::Videos videos = session().videos();
    std::erase_if(videos, [this](const VideoPointer& video) {
        return !video->idle() || !video->hasPoses() || (video->outsider && video != session().current());
    });
    return videos;
}

bool ScoreBook::refuse(const QString& why) const {
    session().report(Message::Kind::Error, why);
    return false;
}

std::vector<Ethogram> ScoreBook::ethograms(const VideoPointer& video) const {
    std::vector<Ethogram> all;
    if (video && contents().videos.contains(video->id)) {
        const QString problem = failureOf([&] { all = storedEthograms(contents(), video->id, fps()); });
        if (!problem.isEmpty() && std::exchange(m_reported, problem) != problem) {
            refuse(problem);
        }
    }
    return all;
}

std::vector<ScoredBehavior> ScoreBook::behaviors() const {
    std::vector<ScoredBehavior> all;
    failureOf([&] { all = scoredBehaviors(contents()); }); // Any edit of them says what is wrong.
    return all;
}

QStringList ScoreBook::colorOrder(const std::vector<Ethogram>& shown) const {
    QStringList names;
    for (const ScoredBehavior& behavior : behaviors()) {
        names << behavior.name;
    }
    for (const Ethogram& ethogram : shown) {
        names << ethogram.behaviors();
    }
    names.removeDuplicates();
    return names;
}

QStringList ScoreBook::raters() const {
    QStringList names;
    for (const auto& [video, bouts] : contents().bouts) {
        for (auto bout = bouts.begin();
             !contents().videos.at(video).removed && bout != bouts.end() && bout->source == BoutSource::Person;
             bout = bouts.lower_bound({bout->source, bout->rater + QChar(u'\0')})) {
            names << bout->rater;
        }
    }
    names.removeDuplicates();
    names.sort(Qt::CaseInsensitive);
    return names;
}

QString ScoreBook::rater() const {
    const QString name = Preferences().text(kRaterPreference);
    return name.isEmpty() ? "Rater 1" : name;
}

void ScoreBook::setRater(const QString& name) {
    Preferences().setValue(kRaterPreference, name);
    Q_EMIT changed();
}

bool ScoreBook::edit(const QString& text, const Edit& make, ProjectDocument::Merge merge) {
    if (m_model.bench().project.join(VideoPointer(session().current())) == 0) {
        return false;
    }
    ProjectChange change;
    const QString problem = failureOf([&] { make(contents(), change); });
    return problem.isEmpty() ? session().document().editBehavior(text, change, merge) : refuse(problem);
}

Ethogram ScoreBook::ownEthogram(VideoId video) const {
    const QString name = rater();
    for (Ethogram& ethogram : storedEthograms(contents(), video, 0)) {
        if (ethogram.source == EthogramSource::Human && ethogram.rater == name) {
            return std::move(ethogram);
        }
    }
    return {.rater = name, .span = Bout{}};
}

bool ScoreBook::editBout(const VideoPointer& video, const BehaviorRow& names, Bout before, Bout after) {
    const QString text = before.length() == 0  ? tr("Score %1")
                         : after.length() == 0 ? tr("Delete a bout of %1")
                                               : tr("Change a bout of %1");
    const VideoId id = m_model.bench().project.join(video);
    ProjectChange change;
    const QString problem = id == 0 ? QString() : failureOf([&] {
        Ethogram own = ownEthogram(id);
        BehaviorRow& row = own.row(names.behavior, names.subject, names.partner);
        std::erase(row.bouts, before);
        if (after.length() > 0) {
            row.bouts.push_back(after);
            row.bouts = tidyBouts(std::move(row.bouts));
            row.unknown = subtractBouts(row.unknown, {after});
        }
        addKeyedRows(own, contents(), names.subject);
        storeEthogram(contents(), id, own, change);
    });
    return problem.isEmpty() ? id != 0 && session().document().editBehavior(text.arg(names.behavior), change)
                             : refuse(problem);
}

bool ScoreBook::setWatched(std::optional<std::int64_t> start, std::optional<std::int64_t> end) {
    return edit(tr("Set the scored part"), [&](const ProjectContents& now, ProjectChange& change) {
        const VideoId video = session().current()->id;
        Ethogram own = ownEthogram(video);
        const std::int64_t first = start.value_or(std::min(own.span->start, end.value_or(0)));
        own.span = {first, std::max(first, end.value_or(own.span->end))};
        if (own.rows.empty()) { // Watched, and nothing seen.
            for (const ScoredBehavior& behavior : scoredBehaviors(now)) {
                own.row(behavior.name);
            }
        }
        addKeyedRows(own, now, {});
        storeEthogram(now, video, own, change);
    });
}

bool ScoreBook::removeEthogram(EthogramSource source, const QString& rater) {
    return edit(tr("Delete the bouts of %1").arg(rater), [&](const ProjectContents& now, ProjectChange& change) {
        storeEthogram(now, session().current()->id, {.rater = rater, .source = source}, change);
    });
}

void ScoreBook::store(const Results& results, ProjectChange& change) {
    for (const auto& [video, ethogram] : results) {
        if (std::ranges::count(session().videos(), video) > 0) {
            if (const VideoId id = m_model.bench().project.join(video); id != 0) {
                storeEthogram(contents(), id, ethogram, change);
            }
        }
    }
}

bool ScoreBook::addBehavior(const QString& name) {
    return edit(tr("Add a behavior"), [&](const ProjectContents& now, ProjectChange& change) {
        std::vector<ScoredBehavior> all = scoredBehaviors(now);
        if (std::ranges::count(all, name, &ScoredBehavior::name) > 0) {
            throw Error(tr("There is a behavior called “%1” already. Choose another name.").arg(name));
        }
        const QString letters = name.toUpper() + "123456789";
        const auto free = std::ranges::find_if(letters, [&](QChar letter) {
            return letter.unicode() < 128 && letter.isLetterOrNumber() &&
                   std::ranges::count(all, QString(letter), &ScoredBehavior::key) == 0;
        });
        all.push_back({name, free == letters.end() ? QString() : QString(*free)});
        storeBehaviors(all, change);
    });
}

bool ScoreBook::setKey(const QString& behavior, const QString& key) {
    return edit(tr("Change a key"), [&](const ProjectContents& now, ProjectChange& change) {
        std::vector<ScoredBehavior> all = scoredBehaviors(now);
        for (ScoredBehavior& each : all) {
            each.key = each.name == behavior ? key : each.key == key ? QString() : each.key;
        }
        storeBehaviors(all, change);
    });
}

bool ScoreBook::editEveryPerson(const QString& text, const std::vector<ScoredBehavior>& behaviors,
                                const std::function<void(Ethogram&)>& alter) {
    return edit(text, [&](const ProjectContents& now, ProjectChange& change) {
        scoredBehaviors(now); // Throws rather than let a list that cannot be read be written over.
        storeBehaviors(behaviors, change);
        for (const ProjectVideo& video : session().document().videos()) {
            for (const Ethogram& before : storedEthograms(now, video.id, 0)) {
                Ethogram after = before;
                if (after.source == EthogramSource::Human) {
                    alter(after);
                }
                if (after.rater != before.rater) {
                    storeEthogram(now, video.id, {.rater = before.rater}, change);
                }
                if (after != before) {
                    storeEthogram(now, video.id, after, change);
                }
            }
        }
    });
}

bool ScoreBook::renameBehavior(const QString& from, const QString& to) {
    std::vector<ScoredBehavior> all = behaviors();
    if (from != to && std::ranges::count(all, to, &ScoredBehavior::name) > 0) {
        std::erase_if(all, [&](const ScoredBehavior& each) { return each.name == from; });
    }
    for (ScoredBehavior& each : all) {
        each.name = each.name == from ? to : each.name;
    }
    return editEveryPerson(tr("Rename a behavior"), all, [&](Ethogram& ethogram) {
        for (const BehaviorRow& old : std::exchange(ethogram.rows, {})) {
            BehaviorRow& row = ethogram.row(old.behavior == from ? to : old.behavior, old.subject, old.partner);
            row.bouts = row.bouts.empty() ? old.bouts : uniteBouts(row.bouts, old.bouts);
            row.unknown = subtractBouts(uniteBouts(row.unknown, old.unknown), row.bouts);
        }
    });
}

bool ScoreBook::removeBehavior(const QString& name) {
    std::vector<ScoredBehavior> all = behaviors();
    std::erase_if(all, [&](const ScoredBehavior& each) { return each.name == name; });
    return editEveryPerson(tr("Delete a behavior"), all, [&](Ethogram& ethogram) {
        std::erase_if(ethogram.rows, [&](const BehaviorRow& row) { return row.behavior == name; });
    });
}

bool ScoreBook::treatAsUnscored(const QString& name) {
    std::vector<ScoredBehavior> all = behaviors();
    std::erase_if(all, [&](const ScoredBehavior& each) { return each.name == name; });
    return editEveryPerson(tr("Treat %1 as not scored").arg(name), all,
                           [&](Ethogram& ethogram) { markUnscored(ethogram, name); });
}

bool ScoreBook::renameRater(const QString& to) {
    const QString from = rater();
    const bool taken = std::ranges::any_of(session().videos(), [&](const VideoPointer& video) {
        return std::ranges::count(ethograms(video), to, &Ethogram::rater) > 0;
    });
    if (from != to && (taken || raters().contains(to))) {
        return refuse(tr("There is a rater called “%1” already. Choose another name.").arg(to));
    }
    const auto rename = [&](Ethogram& ethogram) { ethogram.rater = ethogram.rater == from ? to : ethogram.rater; };
    if (raters().contains(from) && !editEveryPerson(tr("Rename a rater"), behaviors(), rename)) {
        return false;
    }
    setRater(to);
    return true;
}

} // namespace pugmark
