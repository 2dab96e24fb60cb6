#include "core/evaluation/yardsticks.h"

#include "core/base/error.h"
#include "core/pose/vocabularies.h"

#include <algorithm>

namespace pugmark {
namespace {

bool isQuadruped(const Predictions* model) {
    const QStringList& names = quadrupedSkeleton().keypoints;
    return model->skeleton.keypoints.mid(0, names.size()) == names;
}

/// AP-10K's values for the points that it shares with SuperAnimal-Quadruped.
double quadrupedSigma(QString keypoint) {
    static const QHash<QString, double> sigmas{
        {"nose", 0.026},       {"eye", 0.025},       {"neck_base", 0.035}, {"tail_base", 0.035}, {"front_thai", 0.079},
        {"front_knee", 0.072}, {"front_paw", 0.062}, {"back_thai", 0.107}, {"back_knee", 0.087}, {"back_paw", 0.089}};
    return sigmas.value(keypoint.remove("left_").remove("right_"), 0.067);
}

/// Finds a label by what it, or the keypoint that it stands for, is called.
class LabelFinder {
public:
    LabelFinder(const Skeleton& labels, std::span<const Predictions* const> models) {
        for (int point = 0; point < labels.size(); ++point) {
            add(labels.keypoints[point], point);
        }
        for (const Predictions* model : models) {
            for (int point = 0; point < labels.size(); ++point) {
                add(model->skeleton.keypoints.value(model->targets[point]), point);
            }
        }
    }

    int first(const QStringList& plainNames) const {
        const auto found = std::ranges::find_if(plainNames, [&](const QString& one) { return m_points.contains(one); });
        return found == plainNames.end() ? -1 : m_points[*found];
    }

private:
    void add(const QString& name, int point) {
        const QString plain = name.toLower().removeIf([](QChar letter) { return !letter.isLetterOrNumber(); });
        m_points.insert(plain, m_points.value(plain, point));
    }

    QHash<QString, int> m_points;
};

std::vector<int> labelsNamed(const QStringList& names, int count, const Skeleton& labels) {
    std::vector<int> points;
    for (const QString& name : names) {
        if (const int point = labels.indexOf(name); point >= 0 && std::ranges::count(points, point) == 0) {
            points.push_back(point);
        }
    }
    if (std::ssize(points) != count || names.size() != count) {
        throw Error(Text::tr("\"%1\" does not name %2 different labels. Choose among %3.")
                        .arg(names.join(' '), QString::number(count), labels.keypoints.join(", ")));
    }
    return points;
}

double lengthBetween(const LabelledAnimal& animal, int from, int to) {
    const bool placed = from >= 0 && to >= 0 && animal.points[from].placed() && animal.points[to].placed();
    return placed ? distanceBetween(animal.points[from], animal.points[to]) : double{kMissing};
}

} // namespace

Yardsticks::Yardsticks(const LabelSet& labels, std::span<const Predictions* const> models, const MeasureOptions& chosen)
    : options(chosen), sigmas(labels.skeleton.size(), chosen.sigma > 0 ? chosen.sigma : 0.1) {
    const auto quadruped = std::ranges::find_if(models, isQuadruped);
    if (quadruped != models.end() && options.sigma <= 0) {
        std::ranges::transform((*quadruped)->targets, sigmas.begin(), [&](int target) {
            return quadrupedSigma((*quadruped)->skeleton.keypoints.value(target));
        });
    }

    const LabelFinder finder(labels.skeleton, models);
    if (options.axis.isEmpty()) {
        nose = finder.first({"nose", "snout", "nosetip"});
        tail = finder.first({"tailbase", "tailroot", "tail"});
        const int own = finder.first({"neck", "neckbase"});
        neck = own >= 0 ? std::vector{own}
                        : std::vector{finder.first({"leftear", "earleft", "earl", "leftearbase"}),
                                      finder.first({"rightear", "earright", "earr", "rightearbase"})};
        if (std::ranges::count(neck, -1) > 0) {
            neck.clear();
        }
    } else {
        const std::vector<int> points = labelsNamed(options.axis, 3, labels.skeleton);
        nose = points[0];
        neck = {points[1]};
        tail = points[2];
    }

    const int eye =
        finder.first(quadruped == models.end() ? QStringList{"eye"} : QStringList{"eye", "lefteye", "righteye"});
    if (!options.unit.isEmpty()) {
        const std::vector<int> points = labelsNamed(options.unit, 2, labels.skeleton);
        unit = {points[0], points[1]};
    } else if (nose >= 0 && (eye >= 0 || tail >= 0)) {
        unit = {nose, eye >= 0 ? eye : tail};
    }

    for (const LabelledImage& image : labels.images) {
        for (const LabelledAnimal& animal : image.animals) {
            if (const double length = lengthBetween(animal, nose, tail); length > 0) {
                double& longest = bodyLengths[recordingOf(image)];
                longest = std::max(longest, length);
            }
        }
    }
}

double Yardsticks::unitOf(const LabelledAnimal& animal) const {
    return unit ? lengthBetween(animal, unit->first, unit->second) : double{boxOf(animal).diagonal()};
}

double Yardsticks::bodyLengthIn(const LabelledImage& image) const {
    return options.bodyLength > 0 ? options.bodyLength : bodyLengths.value(recordingOf(image), kMissing);
}

} // namespace pugmark
