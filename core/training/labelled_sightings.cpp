#include "core/training/labelled_sightings.h"

#include "core/pose/assignment.h"

namespace pugmark {
namespace {

/// The most that misfit() may be for the same animal.
constexpr double kMostMisfit = 0.22;
constexpr float kLeastQualityOnLabels = 0.35F;

/// How far the labels lie from the nearest predicted points, on average and in sizes of the animal. A label far off the
/// animal, as on an object, counts little.
double misfit(const Points& labels, const Sighting& sighting) {
    const float size = std::max(sighting.body.diagonal(), 1.0F);
    double total = 0;
    double count = 0;
    for (const LabelPoint& label : labels) {
        if (label.placed()) {
            float nearest = 0.4F * size;
            for (const Keypoint& point : sighting.pose) {
                nearest = std::min(nearest, std::hypot(point.x - label.x, point.y - label.y));
            }
            total += nearest / size;
            ++count;
        }
    }
    return count > 0 && sighting.quality >= kLeastQualityOnLabels ? total / count : 1;
}

/// A whole-frame network learns at the scale of what is seen here, so even a doubtful tail must count.
void takeDoubtfulPoints(Sighting& sighting) {
    constexpr float kLeastConfidence = 0.1F;
    for (int index = 0; index < std::ssize(sighting.pose); ++index) {
        if (sighting.pose[index].confidence >= kLeastConfidence && std::ranges::count(sighting.firm, index) == 0) {
            sighting.firm.push_back(index);
        }
    }
    sighting.body = boundingBox(sighting.pose, sighting.firm, 0).value_or(sighting.body);
}

} // namespace

std::vector<LabelledSighting> sightLabelled(const cv::Mat& picture, std::span<const Points> animals, Models& models) {
    std::vector<Sighting> found = findAnimals(picture, models, static_cast<int>(animals.size()));
    if (models.wholeFrame) {
        std::ranges::for_each(found, takeDoubtfulPoints);
    }
    std::vector<std::vector<double>> costs;
    for (const Points& animal : animals) {
        std::vector<double>& row = costs.emplace_back();
        for (const Sighting& sighting : found) {
            row.push_back(misfit(animal, sighting));
        }
    }
    const std::vector<int> pairs = assign(costs, kMostMisfit);

    const Framing& framing = models.pose->spec().framing;
    std::vector<LabelledSighting> sightings(animals.size());
    for (std::size_t index = 0; index < animals.size(); ++index) {
        if (pairs[index] >= 0) {
            sightings[index] = {found[pairs[index]], true};
            continue;
        }
        const CropRequest request{picture, detectorBox(animals[index], {.context = framing.context})};
        const auto reach = static_cast<float>(2 * (picture.cols + picture.rows));
        if (request.box.diagonal() >= 4 && request.box.diagonal() < reach &&
            std::hypot(request.box.x, request.box.y) < reach) {
            Sighting sighting(estimatePoses(*models.pose, {&request, 1}).front().pose, request.box, framing);
            if (misfit(animals[index], sighting) <= kMostMisfit) {
                sightings[index].seen = std::move(sighting);
            }
        }
    }
    return sightings;
}

} // namespace pugmark
