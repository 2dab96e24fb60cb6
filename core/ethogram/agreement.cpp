#include "core/ethogram/agreement.h"

#include "core/analysis/series.h"
#include "core/ethogram/budget.h"

#include <algorithm>

namespace pugmark {
namespace {

double ratioOf(double part, double whole) {
    return whole > 0 ? part / whole : kNoValue;
}

Agreement emptyAgreement(const QStringList& behaviors) {
    const auto size = static_cast<std::size_t>(behaviors.size()) + 1;
    Agreement agreement{.confusion = std::vector(size, std::vector<std::int64_t>(size))};
    for (const QString& behavior : behaviors) {
        agreement.behaviors.push_back({behavior});
    }
    return agreement;
}

/// Deals each frame of `open` to one cell, in the order that Agreement::confusion states.
void addConfusion(Agreement& agreement, const std::vector<BehaviorRow>& reference,
                  const std::vector<BehaviorRow>& other, Bouts open) {
    const std::size_t none = reference.size();
    const auto take = [](Bouts& from, const Bouts& wanted) {
        Bouts taken = intersectBouts(from, wanted);
        from = subtractBouts(from, taken);
        return taken;
    };
    for (std::size_t index = 0; index < none; ++index) {
        agreement.confusion[index][index] +=
            framesIn(take(open, intersectBouts(reference[index].bouts, other[index].bouts)));
    }
    for (std::size_t row = 0; row <= none; ++row) {
        Bouts ofRow = row < none ? take(open, reference[row].bouts) : open;
        for (std::size_t column = 0; column <= none && !ofRow.empty(); ++column) {
            agreement.confusion[row][column] += framesIn(column < none ? take(ofRow, other[column].bouts) : ofRow);
        }
    }
}

void addAnswers(Agreement& agreement, const std::vector<BehaviorRow>& reference, const std::vector<BehaviorRow>& other,
                const Bouts& watched) {
    Bouts knownForAll = watched;
    for (std::size_t index = 0; index < reference.size(); ++index) {
        const Bouts known = subtractBouts(watched, uniteBouts(reference[index].unknown, other[index].unknown));
        const Bouts first = intersectBouts(reference[index].bouts, known);
        const Bouts second = intersectBouts(other[index].bouts, known);
        const std::int64_t both = framesIn(intersectBouts(first, second));
        BehaviorAgreement& counts = agreement.behaviors[index];
        counts.both += both;
        counts.referenceOnly += framesIn(first) - both;
        counts.otherOnly += framesIn(second) - both;
        counts.neither += framesIn(known) - framesIn(first) - framesIn(second) + both;
        knownForAll = intersectBouts(knownForAll, known);
    }
    addConfusion(agreement, reference, other, knownForAll);
}

Bouts watchedByBoth(const Ethogram& first, const Ethogram& second) {
    const Bout whole{0, std::max(first.extent().end, second.extent().end)};
    return intersectBouts({first.span.value_or(whole)}, {second.span.value_or(whole)});
}

QStringList namesIn(const Agreement& agreement) {
    QStringList names;
    for (const BehaviorAgreement& counts : agreement.behaviors) {
        names.append(counts.behavior);
    }
    return names;
}

} // namespace

double BehaviorAgreement::precision() const {
    return ratioOf(static_cast<double>(both), static_cast<double>(both + otherOnly));
}

double BehaviorAgreement::recall() const {
    return ratioOf(static_cast<double>(both), static_cast<double>(both + referenceOnly));
}

double BehaviorAgreement::f1() const {
    return ratioOf(static_cast<double>(2 * both), static_cast<double>(2 * both + referenceOnly + otherOnly));
}

double BehaviorAgreement::kappa() const {
    const auto times = [](std::int64_t a, std::int64_t b) { return static_cast<double>(a) * static_cast<double>(b); };
    return ratioOf(2 * (times(both, neither) - times(referenceOnly, otherOnly)),
                   times(both + otherOnly, otherOnly + neither) + times(both + referenceOnly, referenceOnly + neither));
}

double Agreement::meanF1() const {
    std::vector<double> scores;
    std::ranges::transform(behaviors, std::back_inserter(scores), &BehaviorAgreement::f1);
    return meanValue(scores);
}

void Agreement::add(const Agreement& other) {
    QStringList names = namesIn(*this) + namesIn(other);
    names.removeDuplicates();
    Agreement sum = emptyAgreement(names);
    for (const Agreement* part : {&std::as_const(*this), &other}) {
        std::vector<qsizetype> places;
        for (const BehaviorAgreement& counts : part->behaviors) {
            BehaviorAgreement& total = sum.behaviors[places.emplace_back(names.indexOf(counts.behavior))];
            total.both += counts.both;
            total.referenceOnly += counts.referenceOnly;
            total.otherOnly += counts.otherOnly;
            total.neither += counts.neither;
        }
        places.push_back(names.size());
        for (std::size_t row = 0; row < part->confusion.size(); ++row) {
            for (std::size_t column = 0; column < part->confusion.size(); ++column) {
                sum.confusion[places[row]][places[column]] += part->confusion[row][column];
            }
        }
    }
    *this = std::move(sum);
}

std::vector<BehaviorRow> rowsOfBehaviors(const Ethogram& ethogram, const QStringList& behaviors,
                                         const std::optional<QString>& subject) {
    std::vector<BehaviorRow> answers(behaviors.size());
    std::vector<bool> listed(behaviors.size());
    std::optional<Bouts> unknownToAll;
    for (const BehaviorRow& row : ethogram.rows) {
        if (subject && row.subject != *subject) {
            continue;
        }
        unknownToAll = unknownToAll ? intersectBouts(*unknownToAll, row.unknown) : row.unknown;
        if (const auto index = behaviors.indexOf(row.behavior); index >= 0) {
            answers[index].bouts = uniteBouts(answers[index].bouts, row.bouts);
            answers[index].unknown = uniteBouts(answers[index].unknown, row.unknown);
            listed[index] = true;
        }
    }
    for (std::size_t index = 0; index < answers.size(); ++index) {
        BehaviorRow& answer = answers[index];
        answer.behavior = behaviors.at(static_cast<qsizetype>(index));
        answer.unknown = listed[index] ? subtractBouts(answer.unknown, answer.bouts) : unknownToAll.value_or(Bouts());
    }
    return answers;
}

Agreement compareEthograms(const Ethogram& reference, const Ethogram& other, const QStringList& behaviors) {
    QStringList names = behaviors.isEmpty() ? reference.behaviors() + other.behaviors() : behaviors;
    names.removeDuplicates();
    std::vector<std::optional<QString>> subjects;
    const QStringList ofOther = subjectsOf(other);
    bool named = false;
    for (const QString& subject : subjectsOf(reference)) {
        if (ofOther.contains(subject)) {
            subjects.emplace_back(subject);
            named = named || !subject.isEmpty();
        }
    }
    if (!named) {
        subjects = {std::nullopt};
    }
    Agreement agreement = emptyAgreement(names);
    for (const std::optional<QString>& subject : subjects) {
        addAnswers(agreement, rowsOfBehaviors(reference, names, subject), rowsOfBehaviors(other, names, subject),
                   watchedByBoth(reference, other));
    }
    return agreement;
}

} // namespace pugmark
