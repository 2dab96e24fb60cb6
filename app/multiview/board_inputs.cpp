#include "app/multiview/board_inputs.h"

#include "app/multiview/camera_names.h"
#include "core/base/error.h"
#include "core/multiview/rig.h"
#include "core/video/video_reader.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>
#include <numeric>

namespace pugmark {
namespace {

/// A picture's path with the number that counts the pictures cut out.
struct NumberedPicture {
    QString series;
    std::int64_t number = -1;
};

NumberedPicture numberedPicture(const QString& path) {
    static const QRegularExpression number(R"((cam(?:era)?[-_ ]?)?([0-9]+))",
                                           QRegularExpression::CaseInsensitiveOption);
    const QFileInfo file(path);
    QString stem = file.completeBaseName();
    QRegularExpressionMatch last;
    for (const QRegularExpressionMatch& match : number.globalMatch(file.completeBaseName())) {
        last = match.hasCaptured(1) ? last : match;
    }
    if (!last.hasMatch()) {
        return {file.absolutePath()};
    }
    stem.remove(last.capturedStart(), last.capturedLength());
    return {stem.isEmpty() ? file.absolutePath() : file.absoluteDir().filePath(stem + '.' + file.suffix()),
            last.captured().right(15).toLongLong()};
}

/// An input, and the path that its camera is named after.
struct UnnamedInput {
    BoardInput input;
    QString namesake;
};

void addToItsSeries(std::vector<UnnamedInput>& all, const QString& camera, const QString& picture) {
    const QString series = camera.isEmpty() ? numberedPicture(picture).series : QString();
    auto found = std::ranges::find_if(all, [&](const UnnamedInput& entry) {
        return entry.namesake == series && entry.input.camera == camera && entry.input.video.isEmpty();
    });
    if (found == all.end()) {
        found = all.insert(found, {{.camera = camera}, series});
    }
    found->input.pictures << picture;
}

void addBoardFolder(std::vector<UnnamedInput>& all, const QString& camera, const QString& path, bool onlyInput) {
    const QDir folder(path);
    QStringList pictures;
    std::vector<UnnamedInput> series;
    for (const QString& name : imageNamesIn(path)) {
        pictures << folder.filePath(name);
        addToItsSeries(series, {}, pictures.back());
    }
    const bool mayHoldAll = onlyInput && camera.isEmpty();
    if (mayHoldAll && series.size() > 1 &&
        std::ranges::all_of(series, [](const UnnamedInput& entry) { return entry.input.pictures.size() >= 3; })) {
        all = series;
    } else if (!pictures.isEmpty()) {
        all.push_back({{.camera = camera, .pictures = pictures}, path});
    } else if (mayHoldAll) {
        for (const QFileInfo& entry : folder.entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot, QDir::Name)) {
            if (entry.isDir() && !imageNamesIn(entry.filePath()).isEmpty()) {
                addBoardFolder(all, {}, entry.filePath(), false);
            } else if (entry.isFile() && hasVideoSuffix(entry.fileName())) {
                all.push_back({{.video = entry.filePath()}, entry.filePath()});
            }
        }
    }
    if (pictures.isEmpty() && (!mayHoldAll || all.empty())) {
        throw Error(path, Text::tr("holds no pictures. Give a video or a folder of pictures for each camera."));
    }
}

/// Pictures pair up by the numbers in their names if all cameras count alike, so that a deleted one does no harm.
void numberMoments(std::vector<BoardInput>& inputs) {
    bool distinct = true;
    for (BoardInput& input : inputs) {
        std::ranges::stable_sort(input.pictures, {}, [](const QString& path) {
            const NumberedPicture picture = numberedPicture(path);
            return std::pair(picture.series, picture.number);
        });
        for (const QString& picture : input.pictures) {
            const std::int64_t number = numberedPicture(picture).number;
            distinct = distinct && number > (input.moments.empty() ? -1 : input.moments.back());
            input.moments.push_back(number);
        }
        distinct = distinct && input.video.isEmpty();
    }
    const auto startsAlike = [&](const BoardInput& input) { return input.moments[0] == inputs[0].moments[0]; };
    const auto endsAlike = [&](const BoardInput& input) { return input.moments.back() == inputs[0].moments.back(); };
    if (!distinct || !(std::ranges::all_of(inputs, startsAlike) || std::ranges::all_of(inputs, endsAlike))) {
        for (BoardInput& input : inputs) {
            std::iota(input.moments.begin(), input.moments.end(), 0);
        }
    }
}

} // namespace

std::vector<BoardInput> sortBoardInputs(const QStringList& inputs) {
    std::vector<UnnamedInput> all;
    for (const QString& input : inputs) {
        const auto [camera, path] = splitCameraAndPath(input);
        if (!QFileInfo::exists(path)) {
            throw Error(path, Text::tr("there is no such file or folder. Check the name."));
        }
        if (QFileInfo(path).isDir()) {
            addBoardFolder(all, camera, path, inputs.size() == 1);
        } else if (hasImageSuffix(path)) {
            addToItsSeries(all, camera, path);
        } else {
            all.push_back({{.camera = camera, .video = path}, path});
        }
    }
    if (all.empty() || std::ssize(all) > kMaxRigCameras) {
        throw Error(Text::tr("Give a video or a folder of pictures of the board for each of 1 to %1 cameras.")
                        .arg(kMaxRigCameras));
    }

    QStringList namesakes;
    for (const UnnamedInput& entry : all) {
        if (entry.input.camera.isEmpty()) {
            namesakes << entry.namesake;
        }
    }
    QStringList derived = distinguishingNames(namesakes);
    QStringList names;
    std::vector<BoardInput> sorted;
    for (auto& [input, namesake] : all) {
        if (input.camera.isEmpty() && !derived.isEmpty()) {
            input.camera = derived.takeFirst();
        }
        if (input.camera.isEmpty() || names.contains(input.camera)) {
            throw Error(input.pictures.value(0, input.video),
                        Text::tr("its camera needs a name of its own. Give each input as CAMERA=PATH."));
        }
        names << input.camera;
        sorted.push_back(std::move(input));
    }
    numberMoments(sorted);
    return sorted;
}

} // namespace pugmark
