#include "app/commands/command.h"
#include "app/commands/help.h"
#include "core/formats/read.h"
#include "core/multiview/anipose_files.h"
#include "core/project/label_exchange.h"
#include "core/project/project.h"
#include "core/video/video_reader.h"

#include <QJsonArray>

namespace pugmark {
namespace {

/// The same facts for programs and for people.
class Facts {
public:
    void add(const char* key, const QString& label, const QJsonValue& value) {
        m_json[key] = value;
        if (!value.isNull() && value != QJsonArray()) {
            m_rows.push_back({label, value.isDouble() ? QString::number(value.toDouble(), 'g', 9)
                                                      : value.toVariant().toStringList().join(", ")});
        }
    }
    void addKind(const char* kind, const QString& description) {
        m_json["kind"] = kind;
        m_rows.push_back({Text::tr("Kind"), description});
    }
    void addKind(const char* kind, const QString& description, std::int64_t frames) {
        addKind(kind, description);
        add("frames", Text::tr("Frames"), qint64{frames});
    }
    void addNames(const QString& scorer, const QStringList& individuals, const Skeleton& skeleton) {
        add("scorer", Text::tr("Scorer"), scorer);
        addNames(individuals, skeleton);
    }
    void addNames(const QStringList& individuals, const Skeleton& skeleton) {
        add("individuals", Text::tr("Individuals"), QJsonArray::fromStringList(individuals));
        add("keypoints", Text::tr("Keypoints"), QJsonArray::fromStringList(skeleton.keypoints));
    }
    Outcome outcome() const { return {m_json, alignedTable(m_rows)}; }

private:
    QJsonObject m_json;
    std::vector<QStringList> m_rows;
};

void addVideoFacts(Facts& facts, const VideoInfo& video) {
    const bool images = video.isImageFolder();
    facts.addKind(images ? "images" : "video", images ? Text::tr("Images") : Text::tr("Video"), video.frames);
    facts.add("width", Text::tr("Width"), video.width);
    facts.add("height", Text::tr("Height"), video.height);
    facts.add("fps", Text::tr("Frames a second"), images ? QJsonValue() : video.fps);
}

void addLabelFacts(Facts& facts, const LabelSet& labels) {
    qint64 animals = 0;
    qint64 points = 0;
    for (const LabelledImage& image : labels.images) {
        animals += std::ssize(image.animals);
        for (const LabelledAnimal& animal : image.animals) {
            points += std::ranges::count_if(animal.points, &LabelPoint::placed);
        }
    }
    facts.addNames(labels.scorer, labels.individuals, labels.skeleton);
    facts.add("animals", Text::tr("Labelled animals"), animals);
    facts.add("points", Text::tr("Placed points"), points);
    facts.add("videos", Text::tr("Videos"), QJsonArray::fromStringList(labels.videos));
}

void addProjectFacts(Facts& facts, const ProjectContents& contents) {
    LabelSet labels = labelSetOf(contents);
    labels.videos.clear();
    for (const auto& [id, video] : contents.videos) {
        if (!video.removed) {
            labels.videos << video.path;
        }
    }
    const auto isKept = [&](const auto& entry) {
        return !entry.second.removed && !contents.videos.at(entry.second.video).removed;
    };
    facts.addKind("project", Text::tr("Pugmark project"), std::ssize(labels.images));
    addLabelFacts(facts, labels);
    facts.add("runs", Text::tr("Analyses"), qint64{std::ranges::count_if(contents.runs, isKept)});
}

void addTracks3dFacts(Facts& facts, const Tracks3d& tracks) {
    facts.addKind("poses3d", Text::tr("3D poses"), tracks.frameCount());
    facts.add("first_frame", Text::tr("First frame"), qint64{tracks.firstFrame()});
    facts.addNames(tracks.individuals(), tracks.skeleton());
}

Outcome runInfoCommand(const Arguments& arguments, const JobControl& control) {
    const QString path = arguments.text("FILE");
    Facts facts;
    if (isProjectFile(path)) {
        addProjectFacts(facts, Project(path, OpenMode::ReadOnly).contents());
        return facts.outcome();
    }
    if (isTracks3dFile(path)) {
        addTracks3dFacts(facts, readTracks3d(path, control));
        return facts.outcome();
    }
    if (path.endsWith(".toml", Qt::CaseInsensitive)) {
        const QStringList cameras = readRig(path, control).names();
        facts.addKind("calibration", Text::tr("Calibration"));
        facts.add("cameras", Text::tr("Cameras"), QJsonArray::fromStringList(cameras));
        return facts.outcome();
    }
    switch (fileKind(path)) {
    case FileKind::Tracks: {
        const Tracks tracks = readTracks(path, control);
        facts.addKind("poses", Text::tr("Poses"), tracks.frameCount());
        facts.add("first_frame", Text::tr("First frame"), qint64{tracks.firstFrame()});
        facts.addNames(tracks.scorer, tracks.individuals(), tracks.skeleton());
        break;
    }
    case FileKind::Labels: {
        const LabelSet labels = readLabels(path, control);
        facts.addKind("labels", Text::tr("Labels"), std::ssize(labels.images));
        addLabelFacts(facts, labels);
        break;
    }
    case FileKind::Neither:
        addVideoFacts(facts, VideoReader::open(path, control)->info());
        break;
    }
    return facts.outcome();
}

} // namespace

Command infoCommand() {
    return {
        .name = "info",
        .summary = Text::tr("Say what a video, pose file, label file or project holds."),
        .example = "pugmark info mouse.mp4\npugmark info results/mouse_pugmark.h5 --json",
        .parameters = {{"FILE",
                        {},
                        Text::tr("A video, a folder of images, 2D or 3D poses, labels, a calibration or a project."),
                        true}},
        .run = runInfoCommand};
}

} // namespace pugmark
