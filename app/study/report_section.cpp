#include "app/study/report_section.h"

#include "app/editing/scores.h"
#include "app/study/html.h"
#include "core/analysis/measure_figures.h"
#include "core/base/error.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace pugmark {
namespace {

QString topicTables(std::span<const MeasureSet> sets, std::initializer_list<MeasureTopic> topics) {
    QString html;
    for (const MeasureTopic topic : topics) {
        html += htmlTable(topicTable(sets, topic));
    }
    return html;
}

Figure boutFigure(const Ethogram& ofAnimal, const Units& units) {
    const auto time = [&](std::int64_t frame) { return units.time(static_cast<double>(frame)); };
    Figure figure{.title = ofAnimal.rater.isEmpty() ? QStringLiteral("Ethogram")
                                                    : QStringLiteral("Ethogram: %1").arg(ofAnimal.rater),
                  .x = {.title = "Time",
                        .unit = units.timeName(),
                        .min = time(ofAnimal.extent().start),
                        .max = time(ofAnimal.extent().end)},
                  .framesPerUnit = 1 / units.time(1)};
    for (const BehaviorRow& row : ofAnimal.rows) {
        figure.rows.push_back({.name = rowTitle(row)});
        for (const Bout& bout : row.bouts) {
            figure.rows.back().intervals.push_back({time(bout.start), time(bout.end)});
        }
    }
    return figure;
}

/// Measures a recording's animals, and keeps what they share.
class SectionWriter {
public:
    SectionWriter(const TrackedRecording& recording, std::vector<Ethogram> ethograms, const JobControl& control)
        : m_recording(recording), m_raw(*recording.tracks), m_settings(recording.settings),
          m_units(m_settings.units(recording.videoFps)), m_ethograms(std::move(ethograms)),
          m_filtered(filterTracks(m_raw, m_settings.filters, m_units.fps, control)),
          m_roles(findBodyRoles(m_raw.skeleton(), m_settings.roles)) {
        // With a reference and no limbs, the user has taken the limbs out.
        if (!m_settings.gait.limbs.isEmpty() || m_settings.gait.reference.isEmpty()) {
            m_settings.gait = completedGait(m_settings.gait, m_raw.skeleton());
        }
    }

    void addAnimal(int individual, ReportSection& section) {
        const QString& animal = m_raw.individuals().at(individual);
        const QString group = m_settings.groupOf(animal);
        m_sets = movementSets(m_filtered, individual, m_settings, m_units);
        section.html += htmlElement("h3", group.isEmpty() ? animal : QStringLiteral("%1 (%2)").arg(animal, group));
        section.html += movementHtml(individual);
        section.html += gaitHtml(individual);
        section.html += behaviorHtml(animal);
        section.html += trackingHtml(individual);
        section.rows.emplace_back(StudyTable::Row{m_recording.name, animal, group, m_raw.frameCount(), m_units},
                                  m_sets);
    }

    /// Call it after the animals: it names the limbs only if their gait was reported.
    QString settingsHtml(const RecordingSource& source, const RuleSet& rules) const {
        QStringList position;
        for (const int keypoint : m_roles.position) {
            position << m_raw.skeleton().keypoints.at(keypoint);
        }
        std::vector<std::pair<QString, QString>> facts{
            {"Poses", QFileInfo(source.file).fileName()},
            {"Made by", m_raw.scorer},
            {"Frames", QStringLiteral("%1 to %2").arg(m_raw.firstFrame()).arg(m_raw.endFrame() - 1)},
            {"Frame rate", m_units.hasRate()
                               ? QStringLiteral("%1 a second").arg(m_units.fps)
                               : QStringLiteral("unknown: times are in frames, and the rules reckon with %1 a second")
                                     .arg(m_recording.workingFps())},
            {"Scale",
             m_units.hasScale()
                 ? QStringLiteral("%1 pixels in 1 %2").arg(numberText(m_units.pixelsPerUnit), m_units.lengthUnit)
                 : "none: lengths are in pixels"},
            {"Filters", m_settings.filters.describe()},
            {"Position",
             position.size() == 1 ? position.front() : QStringLiteral("the mean of %1").arg(position.join(", "))}};
        std::erase_if(facts, [](const auto& fact) { return fact.second.isEmpty(); });
        BehaviorSettings used = m_recording.settings;
        used.fps = m_units.fps;
        if (m_hasGait) {
            used.gait = m_settings.gait;
            facts.emplace_back("Gait", (used.gait.method == GaitMethod::Paper
                                            ? QStringLiteral("the paper's method, against %1; corrections: %2")
                                            : QStringLiteral("automatic, against %1; corrections: %2"))
                                           .arg(used.gait.reference, QString::number(used.gait.corrections.size())));
        }
        const auto fold = [](const QString& summary, const QJsonObject& json) {
            return htmlFold(summary, htmlElement("pre", QString::fromUtf8(QJsonDocument(json).toJson())));
        };
        return htmlFacts(facts) + fold("All settings, as a file for --settings", behaviorSettingsToJson(used)) +
               fold("The rules, as a file for --rules", rulesToJson(rules));
    }

private:
    void keep(const std::vector<MeasureSet>& sets) { m_sets.insert(m_sets.end(), sets.begin(), sets.end()); }

    QString movementHtml(int individual) const {
        const PointPath path = positionOf(m_filtered, individual, m_roles);
        const QString tables = topicTables(m_sets, {MeasureTopic::Movement, MeasureTopic::Angle, MeasureTopic::Zone});
        if (path.coverage() == 0) {
            return tables +
                   htmlElement("p", QStringLiteral("The filters leave no frame with the animal's position. Lower "
                                                   "the confidence cut-off, or choose another center."));
        }
        const std::vector<Zone> zones = drawnZones(m_settings);
        return tables + htmlFigures(std::array{
                            pathFigure(path, zones, m_units),
                            occupancyFigure(occupancyOf(path, m_units, m_settings.arena.bounds()), zones, m_units),
                            seriesFigure(speedOf(path, m_units), m_units)});
    }

    /// Limbs that the user did not choose are reported only if they make strides.
    QString gaitHtml(int individual) {
        const bool chosen = !m_recording.settings.gait.limbs.isEmpty();
        if (m_settings.gait.reference.isEmpty()) {
            return chosen
                       ? htmlElement("p", QStringLiteral("Gait is not measured, as no point on the trunk is chosen."))
                       : QString();
        }
        const Gait gait = analyseGait(m_raw, individual, m_settings.gait, m_units);
        const bool walks = !std::isnan(gait.period);
        if (!chosen && !walks) {
            return {};
        }
        m_hasGait = true;
        keep(gaitSets(gait));
        QString tables = topicTables(m_sets, {MeasureTopic::Gait, MeasureTopic::LimbPair});
        if (!walks) {
            return tables;
        }
        Figure footfalls = footfallFigure(gait, m_units);
        footfalls.note +=
            QStringLiteral(" · ") + (gait.treadmill ? QStringLiteral("treadmill") : QStringLiteral("overground"));
        return tables + htmlFigures(std::array{footfalls, strideFigure(gait), strideFigure(gait, &LimbGait::height)});
    }

    QString behaviorHtml(const QString& animal) {
        std::vector<Figure> figures;
        for (const Ethogram& ethogram : m_ethograms) {
            const Ethogram own = ethogramOfAnimal(ethogram, animal, m_raw.individuals());
            if (!own.rows.empty()) {
                keep(behaviorSets(own, m_units));
                figures.push_back(boutFigure(own, m_units));
            }
        }
        return topicTables(m_sets, {MeasureTopic::Behavior}) + htmlFigures(figures);
    }

    QString trackingHtml(int individual) {
        const Jitter jitter = jitterOf(m_raw, individual);
        keep({trackingSet(m_raw, individual, jitter)});
        return topicTables(m_sets, {MeasureTopic::Tracking}) +
               htmlFigures(std::array{seriesFigure(jitter.perFrame, m_units)});
    }

    const TrackedRecording& m_recording;
    const Tracks& m_raw;
    BehaviorSettings m_settings;
    Units m_units;
    std::vector<Ethogram> m_ethograms;
    Tracks m_filtered;
    BodyRoles m_roles;
    std::vector<MeasureSet> m_sets; ///< Of the animal in hand.
    bool m_hasGait = false;
};

} // namespace

ReportSection reportSection(const TrackedRecording& recording, const RecordingSource& source, const RuleSet& rules,
                            const JobControl& control) {
    if (recording.tracks->frameCount() == 0 || recording.tracks->individualCount() == 0) {
        throw Error(Text::tr("It has no poses. Analyze the video again."));
    }
    std::vector<Ethogram> ethograms =
        source.project ? storedEthograms(*source.project, source.id, recording.fps()) : std::vector<Ethogram>();
    ethograms.push_back(applyRules(recording, rules, control));
    SectionWriter writer(recording, std::move(ethograms), control);
    std::vector<int> animals = recording.animals();
    if (animals.empty()) {
        animals = {0}; // A row of empty cells says more than no row.
    }
    ReportSection section;
    for (const int individual : animals) {
        if (control.stopRequested()) {
            throw Error(Text::tr("Stopped."));
        }
        writer.addAnimal(individual, section);
    }
    section.html.prepend(writer.settingsHtml(source, rules));
    return section;
}

} // namespace pugmark
