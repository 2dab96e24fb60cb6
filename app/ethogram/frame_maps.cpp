#include "app/ethogram/frame_maps.h"

#include "core/base/error.h"
#include "core/formats/csv_writer.h"

namespace pugmark {
namespace {

/// `frames` gives those of a table, and `values` the cells after the frame's number, for a table and an index into it.
void writeAnimalFrames(const QString& path, const AnimalTables& animals, const QStringList& titles,
                       const std::function<Bout(std::size_t)>& frames,
                       const std::function<std::vector<float>(std::size_t, std::int64_t)>& values) {
    CsvWriter csv(path);
    for (const QString& title : QStringList{"recording", "subject", "frame", "x", "y"} + titles) {
        csv.addText(title);
    }
    csv.endRow();
    for (std::size_t table = 0; table < animals.owners.size(); ++table) {
        const Bout span = frames(table);
        for (std::int64_t at = 0; at < span.length(); ++at) {
            csv.addText(animals.owners[table].recording);
            csv.addText(animals.owners[table].subject);
            csv.addInteger(span.start + at);
            for (const float value : values(table, at)) {
                csv.addNumber(value);
            }
            csv.endRow();
        }
    }
    csv.finish();
}

} // namespace

void AnimalTables::add(const TrackedRecording& recording, int individual, FeatureTable table) {
    owners.push_back({recording.name, individual == kWholeGroup ? QString() : recording.subjectName(individual),
                      recording.fps(), recording.workingFps()});
    tables.push_back(std::move(table));
}

std::vector<Ethogram> postureEthograms(const PostureMap& map, const AnimalTables& animals, const QStringList& names,
                                       double minSeconds) {
    std::vector<Ethogram> ethograms;
    for (int index = 0; index < std::ssize(animals.owners); ++index) {
        const AnimalTables::Owner& owner = animals.owners[index];
        const FeatureTable& table = animals.tables[index];
        if (ethograms.empty() || ethograms.back().recording != owner.recording) {
            ethograms.push_back({.recording = owner.recording,
                                 .rater = "Postures",
                                 .source = EthogramSource::Postures,
                                 .fps = owner.fps,
                                 .span = Bout{table.firstFrame, table.firstFrame + table.frameCount()}});
        }
        std::ranges::move(postureRows(map, index, names, owner.subject, std::llround(minSeconds * owner.workingFps)),
                          std::back_inserter(ethograms.back().rows));
    }
    return ethograms;
}

void writePosturePlaces(const QString& path, const PostureMap& map, const AnimalTables& animals) {
    const auto frames = [&](std::size_t table) {
        const PosturePlaces& places = map.places[table];
        return Bout{places.firstFrame, places.firstFrame + std::ssize(places.regions)};
    };
    writeAnimalFrames(path, animals, {"region"}, frames, [&](std::size_t table, std::int64_t at) {
        const auto [x, y] = map.places[table].points[at];
        const int region = map.places[table].regions[at];
        return std::vector{x, y, region < 0 ? kMissing : static_cast<float>(region + 1)};
    });
}

void writeEmbeddings(const QString& path, const AnimalTables& animals) {
    const std::vector<FeatureTable> flat = flattenFeatures(animals.tables);
    const auto frames = [&](std::size_t table) {
        return Bout{flat[table].firstFrame, flat[table].firstFrame + flat[table].frameCount()};
    };
    writeAnimalFrames(path, animals, animals.tables.at(0).names, frames, [&](std::size_t table, std::int64_t at) {
        std::vector<float> values(flat[table].row(at).begin(), flat[table].row(at).end());
        std::ranges::copy(animals.tables[table].row(at), std::back_inserter(values));
        return values;
    });
}

} // namespace pugmark
