// From contacts and lifts, found or corrected, to strides and their measures.

#include "core/analysis/gait.h"

#include "core/analysis/body_roles.h"
#include "core/analysis/gait_steps.h"
#include "core/base/error.h"

#include <algorithm>
#include <numbers>

namespace pugmark {
namespace {

using EventFrames = std::vector<std::int64_t>;

/// So many times the neighbouring strides, or the limb's period, is a pause or a missed step. Under 2, for the latter.
constexpr double kLongestAmongNeighbours = 1.75;
constexpr double kLongestInPeriods = 4;
constexpr int kStrideCurveSteps = 100;

void recordCorrection(std::vector<GaitCorrection>& corrections, const GaitCorrection& change) {
    GaitCorrection opposite = change;
    opposite.added = !change.added;
    if (std::erase(corrections, opposite) == 0 && std::ranges::count(corrections, change) == 0) {
        corrections.push_back(change);
    }
}

/// Takes places in the tracks, and gives frames of the video.
EventFrames correctedEvents(EventFrames events, GaitEvent event, const QString& limb, const Tracks& raw, int individual,
                            const GaitSettings& settings) {
    for (std::int64_t& frame : events) {
        frame += raw.firstFrame();
    }
    EventFrames removed;
    for (const GaitCorrection& correction : settings.corrections) {
        const bool ours =
            correction.animal.isEmpty() ? individual == 0 : correction.animal == raw.individuals().at(individual);
        if (ours && correction.limb == limb && correction.event == event && raw.contains(correction.frame)) {
            (correction.added ? events : removed).push_back(correction.frame);
        }
    }
    std::ranges::sort(events);
    std::ranges::sort(removed);
    events.erase(std::unique(events.begin(), events.end()), events.end());
    std::erase_if(events, [&](std::int64_t frame) { return std::ranges::binary_search(removed, frame); });
    return events;
}

/// Whether the series has a value in both frames and all between.
bool seenThroughout(const Series& series, std::int64_t from, std::int64_t to) {
    return countValues(std::span(series.values).subspan(from - series.firstFrame, to - from + 1)) == to - from + 1;
}

/// From each of `starts` to the next of `ends`, unless a gap or another start comes first.
std::vector<Stretch> phasesBetween(const EventFrames& starts, const EventFrames& ends, const Series& reach) {
    std::vector<Stretch> phases;
    for (std::size_t index = 0; index < starts.size(); ++index) {
        const auto end = std::ranges::upper_bound(ends, starts[index]);
        if (end != ends.end() && (index + 1 == starts.size() || *end < starts[index + 1]) &&
            seenThroughout(reach, starts[index], *end)) {
            phases.push_back({starts[index], *end});
        }
    }
    return phases;
}

/// In pixels a frame: the limb's median speed over each half of the stance, when it rests on the belt.
double beltSpeed(const LimbSteps& steps, const Stride& stride) {
    const std::int64_t half = std::max<std::int64_t>(1, (stride.lift - stride.contact) / 2);
    std::vector<double> speeds;
    for (std::int64_t frame = stride.contact; frame + half <= stride.lift; ++frame) {
        const std::int64_t index = frame - steps.limb.firstFrame;
        speeds.push_back((steps.rough[index + half] - steps.rough[index]) / static_cast<double>(half));
    }
    return medianValue(speeds);
}

std::vector<Stride> stridesOf(const LimbGait& limb, const LimbSteps& steps, bool treadmill, const Units& units) {
    const std::int64_t first = steps.limb.firstFrame;
    std::vector<Stride> all;
    std::vector<double> times;
    for (std::size_t index = 1; index < limb.contacts.size(); ++index) {
        Stride stride{.contact = limb.contacts[index - 1], .nextContact = limb.contacts[index]};
        const int facing = steps.facing[stride.contact - first];
        if (facing != steps.facing[stride.nextContact - first] ||
            !seenThroughout(limb.reach, stride.contact, stride.nextContact)) {
            continue;
        }
        const auto lift = std::ranges::upper_bound(limb.lifts, stride.contact);
        stride.lift = lift != limb.lifts.end() && *lift < stride.nextContact ? *lift : -1;
        times.push_back(static_cast<double>(stride.nextContact - stride.contact));
        const double advance = steps.limb.x[stride.nextContact - first] - steps.limb.x[stride.contact - first];
        const double ground = treadmill ? beltSpeed(steps, stride) * times.back() : 0;
        stride.length = units.length(facing * (advance - ground));
        all.push_back(stride);
    }
    if (std::isnan(steps.period)) {
        return all;
    }
    std::vector<Stride> strides;
    for (std::size_t index = 0; index < all.size(); ++index) {
        const std::size_t begin = index - std::min<std::size_t>(index, 3);
        const auto neighbours = std::span(times).subspan(begin, std::min(index + 4, times.size()) - begin);
        const double usual = times.size() < 3 ? steps.period : medianValue(neighbours);
        if (times[index] <= std::min(kLongestAmongNeighbours * usual, kLongestInPeriods * steps.period)) {
            strides.push_back(all[index]);
        }
    }
    return strides;
}

void averageStrides(LimbGait& limb, const Units& units) {
    const double coverage = limb.reach.coverage();
    const auto mean = [&](const QString& unit, const auto& valueOf) {
        std::vector<double> values(limb.strides.size());
        std::ranges::transform(limb.strides, values.begin(), valueOf);
        return Measure{meanValue(values), unit, coverage};
    };
    const auto time = [&](const Stride& stride) {
        return units.time(static_cast<double>(stride.nextContact - stride.contact));
    };
    const auto stance = [&](const Stride& stride) {
        return stride.lift < 0 ? kNoValue : units.time(static_cast<double>(stride.lift - stride.contact));
    };
    limb.strideLength = mean(units.lengthName(), &Stride::length);
    limb.strideTime = mean(units.timeName(), time);
    limb.stanceTime = mean(units.timeName(), stance);
    limb.swingTime = mean(units.timeName(), [&](const Stride& stride) { return time(stride) - stance(stride); });
    limb.dutyFactor = mean({}, [&](const Stride& stride) { return stance(stride) / time(stride); });
    limb.cadence = {1 / limb.strideTime.value, units.hasRate() ? "strides/s" : "strides/frame", coverage};
    limb.speed = {limb.strideLength.value / limb.strideTime.value, units.speedName(), coverage};
}

/// Circular, as 0.98 and 0.02 are both nearly in step.
Measure phaseIn(const LimbGait& first, const LimbGait& second) {
    constexpr double kTurn = 2 * std::numbers::pi;
    double across = 0;
    double along = 0;
    for (const Stride& stride : first.strides) {
        for (auto contact = std::ranges::lower_bound(second.contacts, stride.contact);
             contact != second.contacts.end() && *contact < stride.nextContact; ++contact) {
            const double angle = kTurn * static_cast<double>(*contact - stride.contact) /
                                 static_cast<double>(stride.nextContact - stride.contact);
            across += std::sin(angle);
            along += std::cos(angle);
        }
    }
    const double phase = std::fmod(std::atan2(across, along) / kTurn + 1, 1);
    return {std::hypot(across, along) > 1e-9 ? phase : kNoValue,
            {},
            std::min(first.strideTime.coverage, second.strideTime.coverage)};
}

Measure symmetryOf(const Measure& first, const Measure& second) {
    const double mean = (first.value + second.value) / 2;
    return {mean > 0 ? 100 * (first.value - second.value) / mean : kNoValue, "%",
            std::min(first.coverage, second.coverage)};
}

FoundSteps findSteps(const Tracks& raw, int individual, const GaitSettings& settings, const Units& units) {
    const int reference = keypointNamed(raw.skeleton(), settings.reference);
    std::vector<int> limbs;
    for (const QString& limb : settings.limbs) {
        limbs.push_back(keypointNamed(raw.skeleton(), limb));
        if (limbs.back() == reference) {
            throw Error(
                Text::tr("\"%1\" cannot be both a limb and the reference. Choose a point on the trunk.").arg(limb));
        }
    }
    if (settings.method == GaitMethod::Automatic) {
        return findStepsAutomatically(raw, individual, limbs, reference, settings);
    }
    if (!(units.fps > 6)) {
        throw Error(Text::tr("The paper's method filters at 3 Hz, so it needs a frame rate above 6. Give the frame "
                             "rate, or choose the automatic method."));
    }
    // The paper knows only horses that walk to the right over the ground.
    const FoundSteps walk = findStepsAutomatically(raw, individual, limbs, reference, settings);
    FoundSteps found = findStepsAsInPaper(raw, individual, limbs, reference, walk.direction, units.fps);
    found.treadmill = walk.treadmill;
    return found;
}

} // namespace

void GaitSettings::addEvent(const QString& animal, const QString& limb, GaitEvent event, std::int64_t frame) {
    recordCorrection(corrections, {animal, limb, event, frame, true});
}

void GaitSettings::removeEvent(const QString& animal, const QString& limb, GaitEvent event, std::int64_t frame) {
    recordCorrection(corrections, {animal, limb, event, frame, false});
}

Gait analyseGait(const Tracks& raw, int individual, const GaitSettings& settings, const Units& units) {
    if (settings.limbs.isEmpty()) {
        return {};
    }
    const FoundSteps found = findSteps(raw, individual, settings, units);
    Gait gait{.direction = found.direction < 0 ? -1 : 1, .treadmill = found.treadmill};
    std::vector<double> periods;
    for (const LimbSteps& steps : found.limbs) {
        LimbGait limb{.name = settings.limbs.at(std::ssize(gait.limbs)),
                      .reach = {Text::tr("Reach"), units.lengthName(), raw.firstFrame(), steps.limb.x},
                      .height = {Text::tr("Height"), units.lengthName(), raw.firstFrame(), steps.limb.y}};
        for (std::int64_t index = 0; index < raw.frameCount(); ++index) {
            limb.reach.values[index] = units.length(steps.facing[index] * (steps.limb.x[index] - steps.trunk.x[index]));
            limb.height.values[index] = units.length(steps.trunk.y[index] - steps.limb.y[index]);
        }
        limb.contacts = correctedEvents(steps.contacts, GaitEvent::Contact, limb.name, raw, individual, settings);
        limb.lifts = correctedEvents(steps.lifts, GaitEvent::Lift, limb.name, raw, individual, settings);
        limb.stances = phasesBetween(limb.contacts, limb.lifts, limb.reach);
        limb.swings = phasesBetween(limb.lifts, limb.contacts, limb.reach);
        limb.strides = stridesOf(limb, steps, gait.treadmill, units);
        averageStrides(limb, units);
        limb.phase = phaseIn(gait.limbs.empty() ? limb : gait.limbs.front(), limb);
        for (const Stride& stride : limb.strides) {
            periods.push_back(static_cast<double>(stride.nextContact - stride.contact));
        }
        gait.limbs.push_back(std::move(limb));
    }
    gait.period = medianValue(periods);
    for (int first = 0; first < std::ssize(gait.limbs); ++first) {
        for (int second = first + 1; second < std::ssize(gait.limbs); ++second) {
            const LimbGait& one = gait.limbs[first];
            const LimbGait& other = gait.limbs[second];
            gait.pairs.push_back({first, second, phaseIn(one, other), symmetryOf(one.stanceTime, other.stanceTime),
                                  symmetryOf(one.swingTime, other.swingTime),
                                  symmetryOf(one.strideLength, other.strideLength)});
        }
    }
    return gait;
}

StrideCurve strideCurve(const Series& series, std::span<const Stride> strides) {
    StrideCurve curve{series.name, series.unit};
    std::vector<double> values(strides.size());
    for (int step = 0; step <= kStrideCurveSteps && !strides.empty(); ++step) {
        std::ranges::transform(strides, values.begin(), [&](const Stride& stride) {
            const std::int64_t scaled = (stride.nextContact - stride.contact) * step;
            const std::int64_t frame = stride.contact + scaled / kStrideCurveSteps;
            const double part = static_cast<double>(scaled % kStrideCurveSteps) / kStrideCurveSteps;
            return part == 0 ? series.at(frame) : std::lerp(series.at(frame), series.at(frame + 1), part);
        });
        curve.mean.push_back(meanValue(values));
        curve.deviation.push_back(standardDeviation(values, 1));
    }
    return curve;
}

GaitSettings suggestedGait(const Skeleton& skeleton) {
    const BodyRoles roles = findBodyRoles(skeleton);
    GaitSettings settings{.reference = skeleton.keypoints.value(roles[BodyRole::Back])};
    for (const int limb : roles.limbs) {
        settings.limbs << skeleton.keypoints.at(limb);
    }
    return settings;
}

} // namespace pugmark
