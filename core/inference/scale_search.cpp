#include "core/inference/scale_search.h"

#include "core/base/error.h"
#include "core/pose/assignment.h"

#include <QRegularExpression>
#include <opencv2/imgproc.hpp>

#include <algorithm>
#include <set>

namespace pugmark {
namespace {

/// A little more than a frame of 4096 by 2160, for which a ResNet takes some 4 GB.
constexpr double kMostFramePixels = 9e6;
/// In pixels: the size of an animal whose points all but coincide.
constexpr float kLeastAnimalSize = 16;

float medianAcross(std::span<const Keypoint> points, float Keypoint::*member) {
    std::vector<float> values;
    for (const Keypoint& point : points) {
        values.push_back(point.*member);
    }
    std::ranges::sort(values);
    return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

Keypoint medianPlace(std::span<const Keypoint> points) {
    return {medianAcross(points, &Keypoint::x), medianAcross(points, &Keypoint::y),
            medianAcross(points, &Keypoint::confidence)};
}

Keypoint mergePlaces(std::vector<Keypoint> places, float size, const ScaleSearch& search) {
    std::erase_if(places, [](const Keypoint& place) { return !place.present(); });
    if (places.empty()) {
        return {};
    }
    const Keypoint surest = std::ranges::max(places, {}, &Keypoint::confidence);
    const float least = std::max(search.leastConfidence, surest.confidence / 2);
    std::erase_if(places, [&](const Keypoint& place) { return place.confidence < least; });
    if (!places.empty()) {
        std::erase_if(places, [&, middle = medianPlace(places)](const Keypoint& place) {
            return size / std::hypot(size, place.x - middle.x, place.y - middle.y) < search.leastSimilarity;
        });
    }
    return places.empty() ? surest : medianPlace(places);
}

} // namespace

void ScaleSearch::check() const {
    if (!parseHeights(heightsText(heights))) {
        throw Error(Text::tr("A scale search takes 1 to %1 heights, each from %2 to %3 pixels.")
                        .arg(kMostHeights)
                        .arg(kLeastHeight)
                        .arg(kMostHeight));
    }
    if (!(leastConfidence >= 0 && leastConfidence <= 1 && leastSimilarity >= 0 && leastSimilarity <= 1)) {
        throw Error(Text::tr("The confidence and the similarity of a scale search must be from 0 to 1."));
    }
}

QStringList scaleModeNames() {
    return {"off", "pyramid", "best"};
}

QString scaleModeName(ScaleSearch::Mode mode) {
    return scaleModeNames().at(static_cast<int>(mode));
}

QString heightsText(std::span<const int> heights) {
    QStringList numbers;
    for (const int height : heights) {
        numbers << QString::number(height);
    }
    return numbers.join(',');
}

std::optional<std::vector<int>> parseHeights(const QString& text) {
    static const QRegularExpression pattern(R"(\A\s*([0-9]{1,5})(?::([0-9]{1,5}):([1-9][0-9]{0,4}))?\s*\z)");
    std::set<int> heights;
    for (const QString& part : text.split(',')) {
        const QRegularExpressionMatch match = pattern.match(part);
        const int first = match.captured(1).toInt();
        const bool range = !match.captured(2).isEmpty();
        const int end = range ? match.captured(2).toInt() : first + 1;
        if (first < ScaleSearch::kLeastHeight || end <= first) {
            return std::nullopt;
        }
        for (int height = first; height < end; height += range ? match.captured(3).toInt() : 1) {
            heights.insert(height);
            if (height > ScaleSearch::kMostHeight || std::ssize(heights) > ScaleSearch::kMostHeights) {
                return std::nullopt;
            }
        }
    }
    return std::vector(heights.begin(), heights.end());
}

FrameSight lookAtFrame(FrameNetwork& network, const cv::Mat& frame, int animals, int height, bool keepHeatmaps) {
    double scale = network.spec().framing.frameScale;
    if (height > 0) {
        scale = static_cast<double>(height) / frame.rows;
    } else if (const int longSide = network.habits().longSide; longSide > 0) {
        scale = static_cast<double>(longSide) / std::max(frame.rows, frame.cols);
    }
    if (static_cast<double>(frame.total()) * scale * scale > kMostFramePixels) {
        throw Error(Text::tr("A picture of %1 by %2 pixels is too large for a model that looks at the whole frame. "
                             "Choose a crop region, or a scale search with smaller heights.")
                        .arg(qRound64(frame.cols * scale))
                        .arg(qRound64(frame.rows * scale)));
    }
    const cv::Size size(std::max(cvRound(frame.cols * scale), 1), std::max(cvRound(frame.rows * scale), 1));
    cv::Mat picture = frame;
    if (size != frame.size()) {
        // The trainers of networks with a fixed side shrink without averaging.
        const bool average = scale < 1 && network.habits().longSide == 0;
        cv::resize(frame, picture, size, 0, 0, average ? cv::INTER_AREA : cv::INTER_LINEAR);
    }
    FrameSight sight = network.look(picture, animals, keepHeatmaps);
    const float alongX = static_cast<float>(frame.cols) / static_cast<float>(size.width);
    const float alongY = static_cast<float>(frame.rows) / static_cast<float>(size.height);
    const auto stretch = [&](auto& box) {
        box = {box.x * alongX, box.y * alongY, box.width * alongX, box.height * alongY};
    };
    stretch(sight.mapped);
    for (FrameAnimal& animal : sight.animals) {
        stretch(animal.box);
        for (Keypoint& point : animal.pose) {
            point.x *= alongX;
            point.y *= alongY;
        }
    }
    return sight;
}

float totalScore(std::span<const FrameAnimal> animals) {
    float total = 0;
    for (const FrameAnimal& animal : animals) {
        total += animal.score;
    }
    return total;
}

std::vector<FrameAnimal> mergeScales(std::span<const std::vector<FrameAnimal>> scales, const ScaleSearch& search) {
    std::vector<FrameAnimal> animals =
        *std::ranges::max_element(scales, {}, [](const auto& seen) { return totalScore(seen); });
    const auto sizeOf = [](const FrameAnimal& animal) { return std::max(animal.box.diagonal(), kLeastAnimalSize); };
    std::vector<std::vector<const Pose*>> views(animals.size());
    for (const std::vector<FrameAnimal>& seen : scales) {
        std::vector<std::vector<double>> distances;
        for (const FrameAnimal& animal : animals) {
            std::vector<double>& row = distances.emplace_back();
            for (const FrameAnimal& other : seen) {
                row.push_back(cv::norm(animal.centre() - other.centre()) / sizeOf(animal));
            }
        }
        // One animal cannot be mistaken for another, so the filters alone judge its places.
        const std::vector<int> partners = assign(distances, animals.size() == 1 ? 1e6 : 0.5);
        for (std::size_t index = 0; index < animals.size(); ++index) {
            if (partners[index] >= 0) {
                views[index].push_back(&seen[partners[index]].pose);
            }
        }
    }
    for (std::size_t index = 0; index < animals.size(); ++index) {
        FrameAnimal& animal = animals[index];
        for (std::size_t point = 0; point < animal.pose.size(); ++point) {
            std::vector<Keypoint> places;
            for (const Pose* view : views[index]) {
                places.push_back((*view)[point]);
            }
            animal.pose[point] = mergePlaces(std::move(places), sizeOf(animal), search);
        }
    }
    return animals;
}

} // namespace pugmark
