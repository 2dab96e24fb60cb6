// Which of a limb's moves against the trunk are swings. A swing begins with a lift and ends with a contact.

#include "core/analysis/body_roles.h"
#include "core/analysis/gait_rhythm.h"
#include "core/analysis/gait_steps.h"

#include <algorithm>
#include <utility>

namespace pugmark {
namespace {

/// A rise or a fall of LimbRhythm::offset.
struct LimbMove {
    std::int64_t from = 0;
    std::int64_t to = 0;
    Stretch stretch;
    int way = 0; ///< 1 to the right.
    double size = 0;
    double own = 0;        ///< How far the limb itself goes that way in the picture, over `size`.
    bool startSeen = true; ///< False if it may have begun in a gap.
    bool endSeen = true;
};

LimbMove moveBetween(const LimbRhythm& rhythm, const Stretch& stretch, std::int64_t from, std::int64_t to) {
    const double change = rhythm.offset[to] - rhythm.offset[from];
    return {.from = from,
            .to = to,
            .stretch = stretch,
            .way = change > 0 ? 1 : -1,
            .size = std::abs(change),
            .own = (rhythm.limb.x[to] - rhythm.limb.x[from]) / change};
}

/// Where the move that ends at `turn` dies away, coming from `other`. That is the turn itself unless the animal then
/// pauses, when the extreme may lie anywhere in the pause.
std::int64_t restingPlace(const LimbRhythm& rhythm, std::int64_t turn, std::int64_t other) {
    const double change = rhythm.offset[turn] - rhythm.offset[other];
    const auto progress = [&](std::int64_t index) { return (rhythm.offset[index] - rhythm.offset[other]) / change; };
    const std::int64_t step = turn > other ? 1 : -1;
    std::int64_t place = other;
    while (place != turn && progress(place) < 0.9) {
        place += step;
    }
    if (static_cast<double>(std::abs(turn - place)) <= rhythm.period / 4) {
        return turn;
    }
    while (place != turn && progress(place + step) - progress(place) > 0.1 / rhythm.period) {
        place += step;
    }
    return place;
}

/// The far end of the part of a move that is seen between an outermost turn and the edge of its stretch. There is
/// none unless the edge is near and the limb clearly turns back.
std::optional<std::int64_t> cutOffEnd(const LimbRhythm& rhythm, std::int64_t turn, std::int64_t edge) {
    if (static_cast<double>(std::abs(edge - turn)) > rhythm.period / 2) {
        return std::nullopt;
    }
    const auto away = [&](std::int64_t index) { return std::abs(rhythm.offset[index] - rhythm.offset[turn]); };
    std::int64_t farthest = turn;
    for (std::int64_t index = std::min(turn, edge); index <= std::max(turn, edge); ++index) {
        farthest = away(index) > away(farthest) ? index : farthest;
    }
    const bool clear = away(farthest) >= std::max(0.1 * rhythm.excursion, 3 * rhythm.noise);
    return clear ? std::optional(farthest) : std::nullopt;
}

/// All moves in order, with those that a gap cuts short.
std::vector<LimbMove> movesOf(const LimbRhythm& rhythm) {
    std::vector<LimbMove> moves;
    for (const auto& [stretch, turns] : rhythm.zigzags) {
        const std::optional<std::int64_t> before = cutOffEnd(rhythm, turns.front(), stretch.begin);
        const std::optional<std::int64_t> after = cutOffEnd(rhythm, turns.back(), stretch.end - 1);
        if (before) {
            moves.push_back(moveBetween(rhythm, stretch, *before, turns.front()));
            moves.back().startSeen = false;
        }
        for (std::size_t turn = 1; turn < turns.size(); ++turn) {
            const std::int64_t from = restingPlace(rhythm, turns[turn - 1], turns[turn]);
            LimbMove move = moveBetween(rhythm, stretch, from, restingPlace(rhythm, turns[turn], from));
            // The first and the last step of a walk have no turn beyond them, but the limb is seen at rest.
            move.startSeen = turn > 1 || before || static_cast<double>(move.from - stretch.begin) > rhythm.period / 4;
            move.endSeen =
                turn + 1 < turns.size() || after || static_cast<double>(stretch.end - 1 - move.to) > rhythm.period / 4;
            moves.push_back(move);
        }
        if (after) {
            moves.push_back(moveBetween(rhythm, stretch, turns.back(), *after));
            moves.back().endSeen = false;
        }
    }
    return moves;
}

bool alikeWithin(double first, double second, double factor) {
    return first < factor * second && second < factor * first;
}

/// On a treadmill the limb itself goes to and fro. So it does in the jitter of a standing animal, which is why the
/// moves must also be large or regular.
bool walksOnTheSpot(const LimbRhythm& rhythm, std::span<const LimbMove> moves) {
    struct Cycle {
        double frames = kNoValue;
        double size = kNoValue;
    };
    const auto gradual = [&](const LimbMove& move) { return rhythm.largestStep(move.from, move.to) < 0.6 * move.size; };
    std::vector<Cycle> cycles(moves.size());
    int all = 0;
    int onTheSpot = 0;
    int regular = 0;
    int compared = 0;
    for (std::size_t index = 1; index < moves.size(); ++index) {
        const LimbMove& first = moves[index - 1];
        const LimbMove& second = moves[index];
        if (first.stretch != second.stretch) {
            continue;
        }
        ++all;
        if (first.own <= 0.5 || second.own <= 0.5 || !(gradual(first) || gradual(second))) {
            continue;
        }
        ++onTheSpot;
        if (!first.startSeen || !second.endSeen) {
            continue;
        }
        const Cycle& cycle = cycles[index] = {static_cast<double>(second.to - first.from), first.size + second.size};
        if (index >= 2 && !std::isnan(cycles[index - 2].frames)) {
            ++compared;
            regular += alikeWithin(cycle.frames, cycles[index - 2].frames, 1.25) &&
                       alikeWithin(cycle.size, cycles[index - 2].size, 1.5);
        }
    }
    const bool large = rhythm.excursion >= std::max(0.4 * rhythm.distance, 8 * rhythm.noise);
    return onTheSpot >= 3 && 2 * onTheSpot > all && (large || (regular >= 3 && regular >= 0.6 * compared));
}

/// Above 0 if the moves to the right look like the swings: those are the faster at their fastest and the higher, and
/// the trunk, if it travels at all, goes their way.
double rightwardEvidence(const LimbRhythm& rhythm, std::span<const LimbMove> moves) {
    std::array<std::vector<double>, 2> speeds;
    std::array<std::vector<double>, 2> depths;
    double travel = 0;
    for (const LimbMove& move : moves) {
        travel += (rhythm.trunk.x[move.to] - rhythm.trunk.x[move.from]) / static_cast<double>(moves.size());
        double fastest = 0;
        double depth = 0;
        for (std::int64_t index = move.from; index < move.to; ++index) {
            fastest = std::max(fastest, std::abs(rhythm.offset[index + 1] - rhythm.offset[index]));
            depth += rhythm.limb.y[index] - rhythm.trunk.y[index];
        }
        speeds.at(move.way > 0 ? 1 : 0).push_back(fastest);
        depths.at(move.way > 0 ? 1 : 0).push_back(depth / static_cast<double>(move.to - move.from));
    }
    return std::log(medianValue(speeds[1]) / medianValue(speeds[0])) +
           (10 * (medianValue(depths[0]) - medianValue(depths[1])) + 2 * travel) / rhythm.excursion;
}

/// From head and tail; 0 if the skeleton lacks them, or the body does not lie across the picture.
int facingOfBody(const Tracks& raw, int individual) {
    const BodyRoles roles = findBodyRoles(raw.skeleton());
    const PointPath front = pathOf(raw, individual, roles.front, 0.3);
    const PointPath rear = pathOf(raw, individual, roles.rear, 0.3);
    std::vector<double> cosines(front.x.size());
    for (std::int64_t index = 0; index < front.size(); ++index) {
        const QPointF axis = front.point(index) - rear.point(index);
        cosines[index] = axis.x() / std::sqrt(QPointF::dotProduct(axis, axis));
    }
    const double cosine = medianValue(cosines);
    return std::abs(cosine) > 0.7 ? static_cast<int>(std::copysign(1, cosine)) : 0;
}

/// A hesitant animal makes two steps with too little travel between them for the offset to turn. They are parted where
/// the limb rests.
std::vector<LimbMove> partedAtRests(const LimbRhythm& rhythm, const LimbMove& move) {
    const auto gone = [&](std::int64_t from, std::int64_t to) {
        return move.way * (rhythm.limb.x[to] - rhythm.limb.x[from]);
    };
    const auto length = std::max<std::int64_t>(2, static_cast<std::int64_t>(rhythm.period / 4));
    const double still =
        0.15 * gone(move.from, move.to) * static_cast<double>(length) / static_cast<double>(move.to - move.from);
    const auto rests = [&](std::int64_t index) {
        return index + length <= move.to && gone(index, index + length) < still;
    };
    const double least = 0.3 * rhythm.excursion;
    std::vector<LimbMove> parts;
    std::int64_t begin = move.from;
    for (std::int64_t index = move.from; index < move.to; ++index) {
        if (!rests(index) || gone(begin, index) < least) {
            continue;
        }
        const std::int64_t landing = index;
        while (rests(index + 1)) {
            ++index;
        }
        index += length;
        if (gone(index, move.to) >= least) {
            parts.push_back(moveBetween(rhythm, move.stretch, std::exchange(begin, index), landing));
        }
    }
    parts.push_back(moveBetween(rhythm, move.stretch, begin, move.to));
    parts.front().startSeen = move.startSeen;
    parts.back().endSeen = move.endSeen;
    return parts;
}

/// Over the ground it is the limb that moves in a swing, and the trunk travels the same way.
std::vector<LimbMove> overgroundSwings(const LimbRhythm& rhythm, std::span<const LimbMove> moves) {
    std::vector<LimbMove> swings;
    for (const LimbMove& whole : moves) {
        for (const LimbMove& move : partedAtRests(rhythm, whole)) {
            const auto margin = static_cast<std::int64_t>(std::ceil(rhythm.period / 3));
            const std::int64_t from = std::max(move.stretch.begin, move.from - margin);
            const std::int64_t to = std::min(move.stretch.end - 1, move.to + margin);
            const double travel = move.way * (rhythm.trunk.x[to] - rhythm.trunk.x[from]) *
                                  std::max(1.0, rhythm.period / static_cast<double>(to - from));
            if (move.own >= 0.8 &&
                travel >= std::max({0.4 * rhythm.excursion, 0.15 * rhythm.distance, 2 * rhythm.noise})) {
                swings.push_back(move);
            }
        }
    }
    return swings;
}

/// Drops those in which the tracking mistakes one limb for another: they are made mostly in one frame, far faster than
/// the limb swings, or are full of stray points.
void dropLeaps(const LimbRhythm& rhythm, std::vector<LimbMove>& swings) {
    std::vector<double> speeds;
    speeds.reserve(swings.size());
    for (const LimbMove& swing : swings) {
        speeds.push_back(swing.own * swing.size / static_cast<double>(swing.to - swing.from));
    }
    const double leap = std::max(4 * medianValue(speeds), 6 * rhythm.noise);
    std::erase_if(swings, [&](const LimbMove& swing) {
        const auto margin = static_cast<std::int64_t>(rhythm.period / 10);
        const std::int64_t begin = std::max<std::int64_t>(0, swing.from - margin);
        const std::int64_t end = std::min(rhythm.limb.size(), swing.to + margin + 1);
        const auto strays = std::count(rhythm.strays.begin() + begin, rhythm.strays.begin() + end, true);
        return (strays >= 3 && 4 * strays > end - begin) ||
               rhythm.largestStep(swing.from, swing.to) > std::max(leap, swing.own * swing.size / 2);
    });
}

LimbSteps stepsOfSwings(LimbRhythm rhythm, std::span<const LimbMove> swings, int direction) {
    LimbSteps steps{.limb = std::move(rhythm.limb),
                    .trunk = std::move(rhythm.trunk),
                    .rough = std::move(rhythm.rough),
                    .period = rhythm.period};
    steps.facing.assign(steps.limb.x.size(), static_cast<std::int8_t>(direction < 0 ? -1 : 1));
    for (std::size_t index = 0; index < swings.size(); ++index) {
        const LimbMove& swing = swings[index];
        if (swing.startSeen) {
            steps.lifts.push_back(swing.from);
        }
        if (swing.endSeen) {
            steps.contacts.push_back(swing.to);
        }
        const std::int64_t begin = index == 0 ? 0 : (swings[index - 1].to + swing.from + 1) / 2;
        const std::int64_t end =
            index + 1 == swings.size() ? steps.limb.size() : (swing.to + swings[index + 1].from + 1) / 2;
        std::fill(steps.facing.begin() + begin, steps.facing.begin() + end, static_cast<std::int8_t>(swing.way));
    }
    return steps;
}

} // namespace

FoundSteps findStepsAutomatically(const Tracks& raw, int individual, std::span<const int> limbs, int reference,
                                  const GaitSettings& settings) {
    std::vector<LimbRhythm> rhythms;
    std::vector<std::vector<LimbMove>> moves;
    std::vector<bool> onTheSpot;
    double evidence = 0;
    std::int64_t overground = 0;
    std::int64_t onBelt = 0;
    for (const int limb : limbs) {
        const LimbRhythm& rhythm =
            rhythms.emplace_back(findRhythm(raw, individual, limb, reference, settings.minConfidence));
        const std::vector<LimbMove>& all = moves.emplace_back(movesOf(rhythm));
        onTheSpot.push_back(walksOnTheSpot(rhythm, all));
        if (onTheSpot.back()) {
            evidence += rightwardEvidence(rhythm, all);
            onBelt += std::ssize(all) / 2;
        } else {
            overground += std::ssize(overgroundSwings(rhythm, all));
        }
    }

    FoundSteps found{.treadmill = onBelt > overground};
    if (settings.direction != GaitDirection::Automatic) {
        found.direction = settings.direction == GaitDirection::Right ? 1 : -1;
    } else if (found.treadmill) {
        const int facing = facingOfBody(raw, individual);
        const int likelier = evidence < -0.25 ? -1 : 1; // Where both ways look alike, noise must not choose.
        found.direction = facing != 0 ? facing : likelier;
    }
    std::int64_t rightward = 0;
    std::int64_t swings = 0;
    for (std::size_t limb = 0; limb < limbs.size(); ++limb) {
        if (found.treadmill) {
            // Of a move that a gap cuts short so little is seen that the trunk's error may be most of it.
            std::erase_if(moves[limb], [&](const LimbMove& move) {
                return !onTheSpot[limb] || move.own <= (move.startSeen && move.endSeen ? 0.5 : 0.25);
            });
        } else {
            moves[limb] = overgroundSwings(rhythms[limb], moves[limb]);
        }
        std::erase_if(moves[limb], [&](const LimbMove& move) { return move.way == -found.direction; });
        dropLeaps(rhythms[limb], moves[limb]);
        rightward += std::ranges::count(moves[limb], 1, &LimbMove::way);
        swings += std::ssize(moves[limb]);
    }
    if (found.direction == 0 && swings > 0) {
        found.direction = 2 * rightward >= swings ? 1 : -1;
    }
    for (std::size_t limb = 0; limb < limbs.size(); ++limb) {
        found.limbs.push_back(stepsOfSwings(std::move(rhythms[limb]), moves[limb], found.direction));
    }
    return found;
}

} // namespace pugmark
