#include "core/ethogram/rules.h"

#include "core/base/error.h"
#include "core/ethogram/motion.h"

#include <QtMath>

namespace pugmark {
namespace {

/// Speeds are taken over twice these times, which averages out the tracker's jitter.
constexpr double kMoveReachSeconds = 0.1;
constexpr double kStillReachSeconds = 0.2;
constexpr double kLargestObjectInBodies = 2;

/// What the rules ask about one animal, in pixels and seconds. A part that the skeleton lacks is empty.
struct RuledAnimal {
    int individual = 0;
    double length = kNoValue;
    Places position;
    Places velocity;
    Places nose;
    Places tailBase;
    std::vector<Places> trunk; ///< Its neck, back and hips, as far as it has them. Empty for an animal that is alone.
};

/// Whether a rule holds in a frame; none if that cannot be told.
using Verdict = std::optional<bool>;

/// `holds`, unless one of the values that it was made from is NaN.
template <typename... Values>
Verdict verdictFrom(bool holds, Values... values) {
    return (std::isnan(values) || ...) ? Verdict() : holds;
}

class RuleJudge {
public:
    RuleJudge(const TrackedRecording& recording, const Tracks& filtered)
        : m_recording(recording), m_tracks(filtered), m_fps(recording.workingFps()),
          m_reach(framesOfSeconds(kMoveReachSeconds, m_fps)),
          m_roles(findBodyRoles(filtered.skeleton(), recording.settings.roles)) {
        const int nose = m_roles.has(BodyRole::Nose) ? m_roles[BodyRole::Nose] : m_roles[BodyRole::Head];
        const std::vector<int> individuals = recording.animals();
        for (const int individual : individuals) {
            RuledAnimal animal{individual, bodyLengthOf(filtered, individual, m_roles),
                               placesOf(positionOf(filtered, individual, m_roles))};
            animal.velocity = velocitiesOf(animal.position, m_reach, m_fps);
            animal.nose = pointPlaces(individual, nose);
            animal.tailBase = pointPlaces(individual, m_roles[BodyRole::TailBase]);
            for (const BodyRole role : {BodyRole::Neck, BodyRole::Back, BodyRole::LeftHip, BodyRole::RightHip}) {
                if (individuals.size() > 1 && m_roles.has(role)) {
                    animal.trunk.push_back(pointPlaces(individual, m_roles[role]));
                }
            }
            m_animals.push_back(std::move(animal));
        }
    }

    /// Throws an Error that says why the rule cannot be applied.
    void apply(const Rule& rule, Ethogram& ethogram) const {
        for (const RuledAnimal& animal : m_animals) {
            if (isPairRule(rule.kind)) {
                for (const RuledAnimal& other : m_animals) {
                    if (&other != &animal) {
                        add(ethogram, rule, rule.name, animal, &other, pairTest(rule, animal, other));
                    }
                }
            } else if (isZoneRule(rule.kind)) {
                for (const Zone* zone : zonesFor(rule, animal)) {
                    const QString name = rule.zone.isEmpty() ? rule.name + ": " + zone->name : rule.name;
                    add(ethogram, rule, name, animal, nullptr, zoneTest(rule, animal, *zone));
                }
            } else {
                add(ethogram, rule, rule.name, animal, nullptr, soloTest(rule, animal));
            }
        }
    }

private:
    using Test = std::function<Verdict(std::int64_t)>;

    Places pointPlaces(int individual, int keypoint) const {
        return keypoint < 0 ? Places() : placesOf(pathOf(m_tracks, individual, keypoint));
    }

    static void requirePart(const Places& places, BodyRole role) {
        if (places.empty()) {
            throw Error(
                Text::tr("no keypoint is known as \"%1\". Say which it is among the body parts.").arg(roleName(role)));
        }
    }

    /// NaN for an animal that is never seen whole, which makes its frames unknown.
    double pixelsPerUnit(const Rule& rule, const RuledAnimal& animal) const {
        if (rule.unit == RuleUnit::Pixels) {
            return 1;
        }
        if (rule.unit == RuleUnit::Scale) {
            if (m_recording.settings.scale.pixelsPerUnit() <= 0) {
                throw Error(Text::tr("it needs a scale. Set one, or use body lengths."));
            }
            return m_recording.settings.scale.pixelsPerUnit();
        }
        if (m_tracks.skeleton().size() < 2) {
            throw Error(Text::tr("one keypoint gives no body length. Use pixels, or set a scale."));
        }
        return animal.length > 0 ? animal.length : kNoValue;
    }

    std::vector<const Zone*> zonesFor(const Rule& rule, const RuledAnimal& animal) const {
        std::vector<const Zone*> zones;
        for (const Zone& zone : m_recording.settings.zones) {
            const bool isObject =
                std::max(zone.bounds().width(), zone.bounds().height()) <= kLargestObjectInBodies * animal.length;
            if (!zone.empty() &&
                (rule.zone.isEmpty() ? rule.kind == RuleKind::InZone || isObject : zone.name == rule.zone)) {
                zones.push_back(&zone);
            }
        }
        if (zones.empty() && !rule.zone.isEmpty()) {
            const Zone& arena = m_recording.settings.arena;
            if (arena.empty() || arena.name != rule.zone) {
                throw Error(Text::tr("there is no zone called \"%1\". Draw it.").arg(rule.zone));
            }
            zones.push_back(&arena);
        }
        return zones;
    }

    Test soloTest(const Rule& rule, const RuledAnimal& animal) const {
        if (rule.kind == RuleKind::Turning) {
            if (m_roles.front < 0 || m_roles.rear < 0) {
                throw Error(Text::tr("the keypoints' names do not tell which way the animal faces. Say which are its "
                                     "nose and tail base among the body parts."));
            }
            const Places heading = vectorsBetween(pointPlaces(animal.individual, m_roles.rear),
                                                  pointPlaces(animal.individual, m_roles.front));
            return [rates = turnRatesOf(heading, m_reach, m_fps), least = qDegreesToRadians(rule.angle)](
                       std::int64_t at) { return verdictFrom(rates[at] > least, rates[at]); };
        }
        const double limit = rule.speed * pixelsPerUnit(rule, animal);
        std::vector<std::vector<float>> speeds;
        if (rule.kind == RuleKind::Freezing) {
            for (const int point : headAndTrunkPoints(m_tracks.skeleton(), m_roles)) {
                speeds.push_back(lengthsOf(velocitiesOf(pointPlaces(animal.individual, point),
                                                        framesOfSeconds(kStillReachSeconds, m_fps), m_fps)));
            }
        } else {
            speeds.push_back(lengthsOf(animal.velocity));
        }
        return [speed = medianAcross(speeds), limit, faster = rule.kind == RuleKind::Moving](std::int64_t at) {
            return verdictFrom(faster ? speed[at] > limit : speed[at] < limit, speed[at], limit);
        };
    }

    Test zoneTest(const Rule& rule, const RuledAnimal& animal, const Zone& zone) const {
        Places places = rule.kind == RuleKind::InZone ? animal.position : animal.nose;
        if (!rule.point.isEmpty()) {
            places = pointPlaces(animal.individual, keypointNamed(m_tracks.skeleton(), rule.point));
        }
        requirePart(places, BodyRole::Nose);
        if (rule.kind == RuleKind::InZone) {
            return [&zone, places = std::move(places)](std::int64_t at) {
                return verdictFrom(zone.contains(places[at]), places[at].x());
            };
        }
        Places behind =
            m_roles.has(BodyRole::Neck) ? pointPlaces(animal.individual, m_roles[BodyRole::Neck]) : animal.position;
        return [&zone, places = std::move(places), behind = std::move(behind), middle = zone.bounds().center(),
                within = rule.distance * pixelsPerUnit(rule, animal),
                widest = qDegreesToRadians(rule.angle)](std::int64_t at) {
            const double distance = zone.distanceTo(places[at]);
            if (!(distance > 0 && distance <= within) || widest >= M_PI) {
                return verdictFrom(distance <= within, distance, within);
            }
            const double angle = angleBetween(places[at] - behind[at], middle - behind[at]);
            return verdictFrom(angle <= widest, angle);
        };
    }

    /// The part of the other that is nearest to the nose decides, so the three contacts exclude each other.
    static Test contactTest(RuleKind kind, double within, const RuledAnimal& animal, const RuledAnimal& other) {
        requirePart(animal.nose, BodyRole::Nose);
        if (kind == RuleKind::NoseToTail) {
            requirePart(other.tailBase, BodyRole::TailBase);
        }
        return [kind, within, &animal, &other](std::int64_t at) {
            const auto to = [&](const QPointF& point) { return lengthOf(point - animal.nose[at]); };
            const QPointF middle = other.position[at];
            const QPointF tail = other.tailBase.empty() ? QPointF(kNoValue, kNoValue) : other.tailBase[at];
            const double toNose = to(other.nose[at]);
            const double toTail = to(tail);
            double toTrunk =
                std::fmin(to(middle), std::fmin(to((middle + other.nose[at]) / 2), to((middle + tail) / 2)));
            for (const Places& point : other.trunk) {
                toTrunk = std::fmin(toTrunk, to(point[at]));
            }
            const double own = kind == RuleKind::NoseToNose ? toNose : kind == RuleKind::NoseToTail ? toTail : toTrunk;
            return verdictFrom(own <= within && own <= std::fmin(toTrunk, std::fmin(toNose, toTail)), own, within);
        };
    }

    Test pairTest(const Rule& rule, const RuledAnimal& animal, const RuledAnimal& other) const {
        const double unit = (pixelsPerUnit(rule, animal) + pixelsPerUnit(rule, other)) / 2;
        const double within = rule.distance * unit;
        if (rule.kind >= RuleKind::NoseToNose && rule.kind <= RuleKind::NoseToTail) {
            return contactTest(rule.kind, within, animal, other);
        }
        return [kind = rule.kind, within, speed = rule.speed * unit, widest = qDegreesToRadians(rule.angle), &animal,
                &other](std::int64_t at) {
            const QPointF gap = other.position[at] - animal.position[at];
            const QPointF own = animal.velocity[at];
            const QPointF others = other.velocity[at];
            bool holds = lengthOf(gap) <= within;
            if (holds && kind == RuleKind::Following) {
                holds = lengthOf(own) > speed && lengthOf(others) > speed && angleBetween(own, others) <= widest &&
                        angleBetween(own, gap) <= widest;
            } else if (holds) {
                const QPointF way = directionOf(kind == RuleKind::Approach ? gap : -gap);
                holds = QPointF::dotProduct(own, way) > speed && QPointF::dotProduct(own - others, way) > speed / 2;
            }
            return verdictFrom(holds, own.x(), others.x(), within);
        };
    }

    void add(Ethogram& ethogram, const Rule& rule, const QString& name, const RuledAnimal& animal,
             const RuledAnimal* other, const Test& test) const {
        std::vector<std::uint8_t> holds(m_tracks.frameCount());
        std::vector<std::uint8_t> unknown(holds.size());
        for (std::int64_t at = 0; at < m_tracks.frameCount(); ++at) {
            const Verdict verdict = test(at);
            holds[at] = verdict.value_or(false);
            unknown[at] = !verdict;
        }
        const Bouts bouts =
            smoothBouts(boutsOfFlags(holds, m_tracks.firstFrame()), std::llround(rule.bridgeSeconds * m_fps),
                        std::llround(rule.minSeconds * m_fps));
        BehaviorRow& row = ethogram.row(name, m_recording.subjectName(animal.individual),
                                        other != nullptr ? m_recording.subjectName(other->individual) : QString());
        row.bouts = uniteBouts(row.bouts, bouts);
        row.unknown = subtractBouts(uniteBouts(row.unknown, boutsOfFlags(unknown, m_tracks.firstFrame())), row.bouts);
    }

    const TrackedRecording& m_recording;
    const Tracks& m_tracks;
    double m_fps;
    int m_reach;
    BodyRoles m_roles;
    std::vector<RuledAnimal> m_animals;
};

} // namespace

Ethogram applyRules(const TrackedRecording& recording, const RuleSet& rules, const JobControl& control) {
    rules.check();
    Ethogram ethogram{.recording = recording.name,
                      .rater = "Rules",
                      .source = EthogramSource::Rules,
                      .fps = recording.fps(),
                      .span = Bout{recording.tracks->firstFrame(), recording.tracks->endFrame()}};
    if (recording.fps() <= 0) {
        control.warn(Text::tr("%1: the frame rate is unknown, so the rules reckon with %2 frames a second. Give the "
                              "real one.")
                         .arg(recording.name, QString::number(recording.workingFps())));
    }
    const Tracks filtered = filterTracks(*recording.tracks, recording.settings.filters, recording.fps(), control);
    if (filtered.frameCount() == 0) {
        return ethogram;
    }
    const RuleJudge judge(recording, filtered);
    for (std::int64_t index = 0; index < std::ssize(rules.rules); ++index) {
        control.progress(Text::tr("Applying the rules"), index, std::ssize(rules.rules));
        if (control.stopRequested()) {
            ethogram.rows.clear();
            break;
        }
        try {
            if (rules.rules[index].enabled) {
                judge.apply(rules.rules[index], ethogram);
            }
        } catch (const Error& error) {
            control.warn(Text::tr("%1: the rule \"%2\" is left out: %3")
                             .arg(recording.name, rules.rules[index].name, error.message()));
        }
    }
    return ethogram;
}

} // namespace pugmark
