#include "app/window/behavior/behavior_model.h"

#include "app/window/session/tasks.h"

namespace pugmark {

BehaviorModel::BehaviorModel(Workbench& bench) : m_bench(bench), m_work(bench.session.background()) {
    const ProjectDocument* document = &session().document();
    connect(&session(), &Session::changed, this, &BehaviorModel::readSettings);
    connect(document, &ProjectDocument::jsonChanged, this, &BehaviorModel::readSettings);
    connect(document, &ProjectDocument::runChanged, this, [this] {
        withhold({});
        follow();
    });
    connect(&m_work, &LatestWork::failed, this, [this](const QString& message) {
        m_data.reset();
        m_absence = message;
        Q_EMIT dataChanged();
    });
    readSettings();
}

double BehaviorModel::videoFps() const {
    const VideoPointer& video = session().current();
    return video && video->info ? video->info->fps : 0;
}

void BehaviorModel::readSettings() {
    const VideoPointer& video = session().current();
    BehaviorSettings settings;
    m_settingsProblem.clear();
    if (video && video->id != 0) {
        m_settingsProblem = failureOf([&] {
            settings = behaviorSettingsFromJson(session().document().json(video->id, kBehaviorSettingsDocument),
                                                session().document().path());
        });
    }
    if (settings != m_settings) {
        m_settings = std::move(settings);
        Q_EMIT settingsChanged();
    }
    if (Playhead& playhead = session().playhead();
        video && video->posesOnly() && playhead.frames() > 0 && playhead.fps() != m_settings.fps) {
        const std::int64_t frame = playhead.frame();
        playhead.reset(playhead.frames(), m_settings.fps); // They then play in real time.
        playhead.seek(frame);
    }
    follow();
}

bool BehaviorModel::editSettings(const QString& text, const std::function<void(BehaviorSettings&)>& change,
                                 ProjectDocument::Merge merge) {
    BehaviorSettings settings = m_settings;
    QJsonObject json;
    // Settings that could not be read are not written over, and none are written that could not be read again.
    const QString refusal = !m_settingsProblem.isEmpty() ? m_settingsProblem : failureOf([&] {
        change(settings);
        if (settings.filters != m_settings.filters || settings.fps != m_settings.fps) {
            settings.filters.check(settings.units(videoFps()).fps);
        }
        json = behaviorSettingsToJson(settings);
        behaviorSettingsFromJson(json, text);
    });
    bool stored = refusal.isEmpty();
    if (!stored) {
        session().report(Message::Kind::Error, refusal);
    }
    if (stored && settings != m_settings) {
        const VideoId video = m_bench.project.join(VideoPointer(session().current()));
        stored = video != 0 && session().document().setJson(video, kBehaviorSettingsDocument, json, text, merge);
    }
    if (!stored) {
        Q_EMIT settingsChanged();
    }
    return stored;
}

void BehaviorModel::setAnimal(int animal) {
    if (m_data && animal != m_animal && animal >= 0 && animal < m_data->raw->individualCount()) {
        m_animal = animal;
        Q_EMIT dataChanged();
    }
}

void BehaviorModel::setActive(bool active) {
    m_active = active;
    follow();
}

void BehaviorModel::withhold(const QString& absence) {
    m_work.cancel();
    m_source.reset();
    if (m_data || absence != m_absence) {
        m_data.reset();
        m_absence = absence;
        Q_EMIT dataChanged();
    }
}

void BehaviorModel::follow() {
    const VideoPointer& video = session().current();
    if (!video) {
        return withhold(tr("Open a video or a pose file."));
    }
    if (!video->idle()) {
        return withhold(tr("Behavior is measured as soon as the analysis is done."));
    }
    if (!video->tracks) {
        return withhold(video->hasPoses() ? tr("Reading the poses…")
                                          : tr("This video has no poses yet. Analyze it, or open a pose file."));
    }
    if (video->tracks->frameCount() == 0 || video->tracks->individualCount() == 0) {
        return withhold(tr("These poses have no frames. Analyze the video again."));
    }
    if (!m_settingsProblem.isEmpty()) {
        return withhold(m_settingsProblem);
    }
    if (!video->info && video->problem.isEmpty()) {
        return withhold(tr("Opening…"));
    }
    if (m_source.lock() != video->tracks) {
        withhold(tr("Measuring…"));
    } else if (m_sourceSettings == m_settings && m_sourceFps == videoFps()) {
        return;
    }
    if (!m_active) {
        return;
    }
    m_source = video->tracks;
    m_sourceSettings = m_settings;
    m_sourceFps = videoFps();
    BehaviorData next{.name = video->name(),
                      .settings = m_settings,
                      .videoFps = videoFps(),
                      .units = m_settings.units(videoFps()),
                      .roles = findBodyRoles(video->tracks->skeleton(), m_settings.roles)};
    if (m_data) {
        next.raw = m_data->raw;
        if (m_data->settings.filters == m_settings.filters && m_data->units.fps == next.units.fps) {
            next.filtered = m_data->filtered;
            m_work.cancel();
            return publish(std::make_shared<const BehaviorData>(std::move(next)));
        }
    }
    m_work.run(
        [next, loan = TrackLoan::of(session())](const JobControl& control) {
            auto data = std::make_shared<BehaviorData>(next);
            if (!data->raw) {
                loan->read(control, [&](const Tracks& tracks, const JobControl&) {
                    data->raw = std::make_shared<Tracks>(tracks);
                });
            }
            data->filtered =
                std::make_shared<Tracks>(filterTracks(*data->raw, data->settings.filters, data->units.fps, control));
            return data;
        },
        [this](const BehaviorDataPointer& data) { publish(data); });
}

void BehaviorModel::publish(const BehaviorDataPointer& data) {
    m_data = data;
    m_absence.clear();
    m_animal = m_animal < data->raw->individualCount() ? m_animal : 0;
    Q_EMIT dataChanged();
}

} // namespace pugmark
