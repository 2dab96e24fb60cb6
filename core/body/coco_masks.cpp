#include "core/body/mask_pictures.h"
#include "core/body/silhouettes.h"
#include "core/formats/json_file.h"
#include "core/video/video_reader.h"

#include <opencv2/imgproc.hpp>

#include <algorithm>
#include <map>
#include <numeric>

namespace pugmark {
namespace {

constexpr int kPolygonShift = 4; ///< Bits after the point.

/// One annotation's region, as either of COCO's kinds.
struct CocoRegion {
    cv::Size size;
    std::vector<std::vector<cv::Point>> polygons;
    std::vector<int> runs; ///< Outside and inside by turns, down the columns.

    Silhouette drawn() const {
        if (!polygons.empty()) {
            cv::Mat mask = cv::Mat::zeros(size, CV_8U);
            for (const std::vector<cv::Point>& polygon : polygons) {
                // One at a time, or their overlaps would cancel.
                cv::fillPoly(mask, std::vector<std::vector<cv::Point>>{polygon}, 255, cv::LINE_4, kPolygonShift);
            }
            return Silhouette::cutFrom(mask);
        }
        cv::Mat columns(size.width, size.height, CV_8U);
        uchar* pixel = columns.data;
        for (std::size_t run = 0; run < runs.size(); ++run) {
            pixel = std::fill_n(pixel, runs[run], static_cast<uchar>(run % 2 == 0 ? 0 : 255));
        }
        const Silhouette turned = Silhouette::cutFrom(columns);
        return turned.mask.empty() ? turned : Silhouette{turned.mask.t(), {turned.corner.y, turned.corner.x}};
    }
};

/// A run is written in digits of five bits, the lowest first, as characters from "0". A sixth bit says that more
/// follow, and the last digit's highest is the sign. From the fourth run on, it is the change from two runs before.
std::optional<std::vector<int>> runsOfText(const std::string& text) {
    std::vector<int> runs;
    std::int64_t value = 0;
    std::int64_t place = 1;
    for (const char letter : text) {
        const int code = letter - '0';
        if (code < 0 || code >= 64 || place > kMaxPicturePixels * 32) {
            return std::nullopt;
        }
        const bool isLast = code < 32;
        value += place * (isLast && code >= 16 ? code - 32 : code % 32);
        place *= 32;
        if (isLast) {
            value += runs.size() >= 3 ? runs[runs.size() - 2] : 0;
            if (value < 0 || value > kMaxPicturePixels) {
                return std::nullopt;
            }
            runs.push_back(static_cast<int>(value));
            value = 0;
            place = 1;
        }
    }
    return place == 1 ? std::optional(std::move(runs)) : std::nullopt;
}

std::optional<std::vector<int>> runsOfJson(const Json& counts) {
    if (counts.is_string()) {
        return runsOfText(counts.get_ref<const std::string&>());
    }
    if (!counts.is_array()) {
        return std::nullopt;
    }
    std::vector<int> runs;
    for (const Json& count : counts) {
        runs.push_back(wholeNumber(count));
    }
    return std::ranges::find(runs, -1) == runs.end() ? std::optional(std::move(runs)) : std::nullopt;
}

std::optional<std::vector<cv::Point>> polygonOfJson(const Json& numbers) {
    const auto isPlace = [](const Json& number) {
        return number.is_number() && std::abs(number.get<double>()) <= 1.5 * kMaxPictureSide;
    };
    if (!numbers.is_array() || numbers.size() % 2 != 0 || !std::all_of(numbers.begin(), numbers.end(), isPlace)) {
        return std::nullopt;
    }
    // OpenCV draws with the pixels' centres at whole numbers.
    const auto fixed = [&](std::size_t at) {
        return cvRound((numbers[at].get<double>() - 0.5) * (1 << kPolygonShift));
    };
    std::vector<cv::Point> polygon;
    for (std::size_t at = 0; at < numbers.size(); at += 2) {
        polygon.emplace_back(fixed(at), fixed(at + 1));
    }
    return polygon;
}

/// None if it is malformed.
std::optional<CocoRegion> regionOfJson(const Json& segmentation, cv::Size size) {
    CocoRegion region{size};
    if (segmentation.is_array()) {
        for (const Json& numbers : segmentation) {
            std::optional<std::vector<cv::Point>> polygon = polygonOfJson(numbers);
            if (!polygon) {
                return std::nullopt;
            }
            if (polygon->size() >= 3) {
                region.polygons.push_back(std::move(*polygon));
            }
        }
        return region;
    }
    const Json& extent = member(segmentation, "size");
    std::optional<std::vector<int>> runs = runsOfJson(member(segmentation, "counts"));
    if (!runs || cv::Size(wholeNumber(element(extent, 1)), wholeNumber(element(extent, 0))) != size ||
        std::accumulate(runs->begin(), runs->end(), std::int64_t{0}) != size.area()) {
        return std::nullopt;
    }
    region.runs = std::move(*runs);
    return region;
}

class CocoMasks : public SilhouetteSource {
public:
    CocoMasks(const QString& path, cv::Size size, const JobControl& control) {
        const Json document = readJsonFile(path, control);
        const Json& annotations = member(document, "annotations");
        if (!member(document, "images").is_array() || !annotations.is_array()) {
            throw Error(path, Text::tr("is not a COCO file: it needs lists of images and of annotations."));
        }
        const std::map<QString, Picture> pictures = readPictures(path, member(document, "images"), size);
        for (std::size_t index = 0; index < annotations.size(); ++index) {
            const Json& segmentation = member(annotations[index], "segmentation");
            if (segmentation.is_null()) {
                continue;
            }
            const auto picture = pictures.find(scalarText(member(annotations[index], "image_id")));
            if (picture == pictures.end()) {
                throw Error(path,
                            Text::tr("annotation %1 belongs to no listed image. Export it again.").arg(index + 1));
            }
            std::optional<CocoRegion> region = regionOfJson(segmentation, picture->second.size);
            if (!region) {
                throw Error(path, Text::tr("the segmentation of annotation %1 is neither polygons nor run lengths that "
                                           "fill its image. Export it again.")
                                      .arg(index + 1));
            }
            if (!region->polygons.empty() || !region->runs.empty()) {
                m_regions[picture->second.frame].push_back(std::move(*region));
            }
        }
        if (m_regions.empty()) {
            throw Error(path, Text::tr("has no segmentations. Export it with masks."));
        }
        const auto isFirst = [](const auto& picture) { return picture.second.frame == 0; };
        if (m_regions.begin()->first == 1 && std::ranges::none_of(pictures, isFirst)) {
            control.warn(countedFromOneWarning(path));
        }
    }

    std::vector<Silhouette> read(std::int64_t frame) override {
        std::vector<Silhouette> silhouettes;
        if (const auto regions = m_regions.find(frame); regions != m_regions.end()) {
            for (const CocoRegion& region : regions->second) {
                if (Silhouette silhouette = region.drawn(); !silhouette.mask.empty()) {
                    silhouettes.push_back(std::move(silhouette));
                }
            }
        }
        return silhouettes;
    }

private:
    struct Picture {
        std::int64_t frame = 0;
        cv::Size size;
    };

    /// By id.
    static std::map<QString, Picture> readPictures(const QString& path, const Json& images, cv::Size expected) {
        std::map<QString, Picture> pictures;
        std::map<std::int64_t, QString> names;
        for (const Json& image : images) {
            const QString name = scalarText(member(image, "file_name"));
            const std::optional<std::int64_t> frame = frameOfPictureName(name);
            const cv::Size size(wholeNumber(member(image, "width")), wholeNumber(member(image, "height")));
            if (!frame || size.empty() || std::max(size.width, size.height) > kMaxPictureSide ||
                size.area() > kMaxPicturePixels) {
                throw Error(path, Text::tr("the image \"%1\" needs a frame number in its file_name, and a width and a "
                                           "height of at most %2.")
                                      .arg(name, QString::number(kMaxPictureSide)));
            }
            checkMaskSize(path, size, expected);
            if (!names.try_emplace(*frame, name).second) {
                throw Error(path, Text::tr("\"%1\" and \"%2\" are both frame %3. Give each camera a file of its own.")
                                      .arg(names[*frame], name, QString::number(*frame)));
            }
            if (!pictures.try_emplace(scalarText(member(image, "id")), Picture{*frame, size}).second) {
                throw Error(path, Text::tr("the image \"%1\" needs an id of its own. Export it again.").arg(name));
            }
        }
        return pictures;
    }

    std::map<std::int64_t, std::vector<CocoRegion>> m_regions;
};

} // namespace

std::unique_ptr<SilhouetteSource> openCocoMasks(const QString& path, cv::Size size, const JobControl& control) {
    return std::make_unique<CocoMasks>(path, size, control);
}

} // namespace pugmark
