#include "app/study/measure_sets.h"

#include "core/analysis/kinematics.h"
#include "core/base/error.h"
#include "core/ethogram/budget.h"

namespace pugmark {
namespace {

QStringList anglePrefix(const JointAngle& angle) {
    return {"angle", angle.from, angle.joint, angle.to};
}

Series angleOverTime(const Tracks& tracks, int individual, const JointAngle& angle) {
    const auto path = [&](const QString& name) {
        return pathOf(tracks, individual, keypointNamed(tracks.skeleton(), name));
    };
    return jointAngle(path(angle.from), path(angle.joint), path(angle.to));
}

Measure quantileOf(const Series& series, double share) {
    return {quantileValue(series.values, share), series.unit, series.coverage()};
}

} // namespace

QString topicName(MeasureTopic topic) {
    return QStringList{Text::tr("Movement"),      Text::tr("Joint angle"), Text::tr("Zone"),    Text::tr("Limb"),
                       Text::tr("Pair of limbs"), Text::tr("Behavior"),    Text::tr("Tracking")}
        .at(static_cast<int>(topic));
}

std::vector<Zone> drawnZones(const BehaviorSettings& settings) {
    std::vector<Zone> zones = settings.zones;
    for (std::size_t index = 0; index < zones.size(); ++index) {
        zones[index].name = zones[index].name.isEmpty() ? QString::number(index + 1) : zones[index].name;
    }
    if (!settings.arena.empty()) {
        zones.insert(zones.begin(), settings.arena);
        zones.front().name = settings.arena.name.isEmpty() ? QStringLiteral("arena") : settings.arena.name;
    }
    std::erase_if(zones, [](const Zone& zone) { return zone.empty(); });
    return zones;
}

std::vector<MeasureSet> movementSets(const Tracks& filtered, int individual, const BehaviorSettings& settings,
                                     const Units& units) {
    const PointPath position = positionOf(filtered, individual, findBodyRoles(filtered.skeleton(), settings.roles));
    const Series speed = speedOf(position, units);
    std::vector<MeasureSet> sets{{.topic = MeasureTopic::Movement,
                                  .prefix = {"movement"},
                                  .measures = {{"distance", Text::tr("Distance"), totalDistance(position, units)},
                                               {"mean_speed", Text::tr("Mean speed"), speed.mean()},
                                               {"median_speed", Text::tr("Median speed"), quantileOf(speed, 0.5)}}}};
    for (const JointAngle& angle : settings.angles) {
        const Series degrees = angleOverTime(filtered, individual, angle);
        sets.push_back(
            {MeasureTopic::Angle,
             anglePrefix(angle),
             anglePrefix(angle).mid(1).join(QStringLiteral(" – ")),
             {{"mean", Text::tr("Mean"), degrees.mean()},
              {"sd", Text::tr("SD"), {standardDeviation(degrees.values, 1), degrees.unit, degrees.coverage()}},
              {"min", Text::tr("Least"), quantileOf(degrees, 0)},
              {"max", Text::tr("Greatest"), quantileOf(degrees, 1)}}});
    }
    for (const Zone& zone : drawnZones(settings)) {
        const ZoneMeasures visits = measureZone(position, zone, units);
        sets.push_back({MeasureTopic::Zone,
                        {"zone", zone.name},
                        zone.name,
                        {{"time", Text::tr("Time"), visits.time},
                         {"share", Text::tr("Share"), visits.share},
                         {"entries", Text::tr("Entries"), visits.entries},
                         {"latency", Text::tr("Latency"), visits.latency},
                         {"distance", Text::tr("Distance"), visits.distance}}});
    }
    return sets;
}

std::vector<Series> movementSeries(const Tracks& filtered, int individual, const BehaviorSettings& settings,
                                   const Units& units) {
    const BodyRoles roles = findBodyRoles(filtered.skeleton(), settings.roles);
    const PointPath position = positionOf(filtered, individual, roles);
    std::vector<Series> all;
    const auto add = [&](const QString& name, Series series) {
        series.name = name;
        all.push_back(std::move(series));
    };
    for (const auto& [name, pixels] : {std::pair{"x", &position.x}, {"y", &position.y}}) {
        add(name, {{}, units.lengthName(), position.firstFrame, *pixels});
        std::ranges::transform(*pixels, all.back().values.begin(), [&](double value) { return units.length(value); });
    }
    add("speed", speedOf(position, units));
    add("distance", distanceTravelled(position, units));
    add("heading", headingOf(pathOf(filtered, individual, roles.rear), pathOf(filtered, individual, roles.front)));
    add("turning", turningRate(all.back(), units));
    for (const JointAngle& angle : settings.angles) {
        add(anglePrefix(angle).join('_'), angleOverTime(filtered, individual, angle));
    }
    for (const Zone& zone : drawnZones(settings)) {
        add("zone_" + zone.name, inZone(position, zone));
    }
    return all;
}

std::vector<MeasureSet> gaitSets(const Gait& gait) {
    std::vector<MeasureSet> sets;
    for (const LimbGait& limb : gait.limbs) {
        const double coverage = limb.strideTime.coverage;
        const double strides = coverage > 0 ? static_cast<double>(limb.strides.size()) : kNoValue;
        sets.push_back({MeasureTopic::Gait,
                        {"gait", limb.name},
                        limb.name,
                        {{"stride_count", Text::tr("Strides"), {strides, {}, coverage}},
                         {"stride_length", Text::tr("Stride length"), limb.strideLength},
                         {"stride_time", Text::tr("Stride time"), limb.strideTime},
                         {"stance_time", Text::tr("Stance"), limb.stanceTime},
                         {"swing_time", Text::tr("Swing"), limb.swingTime},
                         {"cadence", Text::tr("Cadence"), limb.cadence},
                         {"duty_factor", Text::tr("Duty factor"), limb.dutyFactor},
                         {"speed", Text::tr("Speed"), limb.speed}}});
    }
    for (const LimbPair& pair : gait.pairs) {
        const QString& first = gait.limbs[pair.first].name;
        const QString& second = gait.limbs[pair.second].name;
        sets.push_back({MeasureTopic::LimbPair,
                        {"pair", first, second},
                        Text::tr("%1 and %2").arg(first, second),
                        {{"phase", Text::tr("Phase"), pair.phase},
                         {"stance_symmetry", Text::tr("Stance symmetry"), pair.stanceSymmetry},
                         {"swing_symmetry", Text::tr("Swing symmetry"), pair.swingSymmetry},
                         {"length_symmetry", Text::tr("Length symmetry"), pair.lengthSymmetry}}});
    }
    return sets;
}

Ethogram ethogramOfAnimal(const Ethogram& ethogram, const QString& animal, const QStringList& individuals) {
    Ethogram own{.rater = ethogram.rater,
                 .source = ethogram.source,
                 .fps = ethogram.fps > 0 ? ethogram.fps : 1,
                 .span = ethogram.extent()};
    for (const BehaviorRow& row : ethogram.rows) {
        if (row.subject != animal && individuals.contains(row.subject)) {
            continue;
        }
        const QString subject = row.subject == animal ? QString() : row.subject;
        const bool first = own.find(row.behavior, subject) == nullptr;
        BehaviorRow& all = own.row(row.behavior, subject);
        all.bouts = first ? row.bouts : uniteBouts(all.bouts, row.bouts);
        all.unknown = first ? row.unknown : intersectBouts(all.unknown, row.unknown);
    }
    return own;
}

std::vector<MeasureSet> behaviorSets(const Ethogram& ofAnimal, const Units& units) {
    const QString rater = ofAnimal.source == EthogramSource::Rules ? QString() : ofAnimal.rater;
    const QString source =
        QStringList{Text::tr("rules"), Text::tr("scored"), Text::tr("classifier"), Text::tr("postures")}.at(
            QStringList{"rules", "human", "classifier", "postures"}.indexOf(sourceKey(ofAnimal.source)));
    std::vector<MeasureSet> sets;
    for (const TimeBudget& budget : timeBudgets(ofAnimal)) {
        const auto measure = [&](double value, const QString& unit) {
            return budget.coverage > 0 ? Measure{value, unit, budget.coverage} : Measure{.unit = unit};
        };
        sets.push_back({MeasureTopic::Behavior,
                        {sourceKey(ofAnimal.source), rater, budget.subject, budget.behavior},
                        QStringLiteral("%1 · %2").arg(rowTitle({budget.behavior, budget.subject}),
                                                      rater.isEmpty() ? source : source + ", " + rater),
                        {{"time", Text::tr("Time"), measure(budget.seconds, units.timeName())},
                         {"share", Text::tr("Share"), measure(100 * budget.share, "%")},
                         {"bouts", Text::tr("Bouts"), measure(static_cast<double>(budget.bouts), {})},
                         {"mean_bout", Text::tr("Mean bout"), measure(budget.meanBoutSeconds, units.timeName())},
                         {"latency", Text::tr("Latency"), measure(budget.latencySeconds, units.timeName())}}});
    }
    return sets;
}

MeasureSet trackingSet(const Tracks& raw, int individual, const Jitter& jitter) {
    return {.topic = MeasureTopic::Tracking,
            .prefix = {"tracking"},
            .measures = {{"mean_jitter", Text::tr("Mean jitter"), jitter.mean},
                         {"mean_hull_area", Text::tr("Mean hull area"), hullArea(raw, individual).mean()},
                         {"dropped_per_frame", Text::tr("Dropped keypoints a frame"),
                          droppedKeypoints(raw, individual).perFrame.mean()}}};
}

GaitSettings completedGait(GaitSettings stored, const Skeleton& skeleton) {
    const GaitSettings suggested = suggestedGait(skeleton);
    if (stored.reference.isEmpty()) {
        stored.reference = suggested.reference;
    }
    if (stored.limbs.isEmpty()) {
        stored.limbs = suggested.limbs;
        stored.limbs.removeAll(stored.reference);
    }
    return stored;
}

QString numberText(double value) {
    if (!std::isfinite(value)) {
        return QStringLiteral("-");
    }
    const bool large = std::abs(value) >= 1000;
    return QString::number(std::abs(value) < 1e-9 ? 0 : value, large ? 'f' : 'g', large ? 0 : 4);
}

QString coverageText(double coverage) {
    return QString::number(std::floor(coverage * 1000 + 1e-6) / 10);
}

std::vector<QStringList> topicTable(std::span<const MeasureSet> sets, MeasureTopic topic) {
    std::vector<QStringList> rows;
    for (const MeasureSet& set : sets) {
        if (set.topic != topic) {
            continue;
        }
        QStringList headings{topicName(topic)};
        QStringList cells{set.title};
        for (const auto& [key, label, measure] : set.measures) {
            headings << (measure.unit.isEmpty() ? label : label + " (" + measure.unit + ')');
            cells << numberText(measure.value);
        }
        if (rows.empty()) {
            rows.push_back(headings << Text::tr("Coverage (%)"));
        }
        rows.push_back(cells << coverageText(set.coverage()));
    }
    return rows;
}

} // namespace pugmark
