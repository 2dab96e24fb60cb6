#pragma once

#include "core/formats/write.h"
#include "core/pose/vocabularies.h"
#include "core/project/label_exchange.h"
#include "core/project/project.h"
#include "core/training/run_record.h"
#include "core/training/sample_video.h"
#include "core/zoo/store.h"
#include "tests/zoo/scratch_store.h"

namespace pugmark::test {

/// A project with eight frames of the synthetic sample, of which 1, 4 and 6 have its true points as labels. In frame 4
/// the label `rump` is 40 pixels off.
class SampleProject : public ScratchStore {
public:
    static constexpr int kFrames = 8;
    static constexpr int kMislabelledFrame = 4;

    SampleProject() {
        writeSampleVideo(video, {.frames = kFrames}, {});
        const SampleFilm film(1);
        for (int frame = 0; frame < kFrames; ++frame) {
            m_truth.push_back(film.frame(frame).animals[0]);
        }
        LabelSet labels{"drawn", {{"snout", "leftear", "rightear", "rump"}, {}, {}}, {"mouse"}, {}};
        for (const int frame : {1, kMislabelledFrame, 6}) {
            LabelledAnimal animal;
            for (const char* name : {"nose", "left_ear", "right_ear", "tail_base"}) {
                animal.points.push_back(m_truth[frame][topViewMouseSkeleton().indexOf(name)]);
            }
            animal.points[3].x += frame == kMislabelledFrame ? 40 : 0;
            labels.images.push_back({QString::number(frame), {}, {animal}, video, frame});
        }
        Project made;
        made.saveAs(project);
        made.apply(importChange(made.contents(), labels));

        // The bundled model's weights, with the record that training on frame 1 would have left.
        storeModel(installedPath("starter-mouse"), "tuned", false);
        RunRecord record;
        record.startModel = "starter-mouse";
        record.trainedImages << "labeled-data/clip/img0001.png";
        record.table = {{"snout", "nose"}, {"leftear", "left_ear"}, {"rightear", "right_ear"}, {"rump", "tail_base"}};
        record.labelled = record.table.values();
        record.write(installedPath("tuned"));
    }

    /// The true poses, moved by 3 and 4 pixels, and in `wildFrame` by ten times that.
    QString writePoses(const QString& name, int wildFrame = -1) const {
        Tracks tracks(topViewMouseSkeleton(), {"animal0"});
        tracks.scorer = "shifted";
        for (int frame = 0; frame < kFrames; ++frame) {
            const float step = frame == wildFrame ? 10 : 1;
            Pose pose;
            for (const LabelPoint& point : m_truth[frame]) {
                pose.push_back({point.x + 3 * step, point.y + 4 * step, 0.9F});
            }
            tracks.append({&pose, 1});
        }
        writeTracks(TrackSource::of(tracks), TrackFormat::DlcCsv, path(name));
        return path(name);
    }

    const QString video = path("clip.mp4");
    const QString project = path("clip.pugmark");

private:
    std::vector<std::vector<LabelPoint>> m_truth;
};

} // namespace pugmark::test
