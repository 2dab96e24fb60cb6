#include "app/window/space/space_exports.h"

#include "app/study/frame_table.h"
#include "app/window/ethogram/score_files.h"
#include "app/window/session/file_chooser.h"
#include "app/window/session/tasks.h"
#include "app/window/space/corrections.h"
#include "core/formats/write.h"
#include "core/multiview/anipose_files.h"
#include "widgets/availability.h"

#include <QDir>
#include <QMenu>

namespace pugmark {
namespace {

using SpaceWriter = std::function<void(const QString& path, const JobControl&)>;

void exportSpaceFile(SpaceModel& model, QWidget* parent, const QString& ending, const SpaceWriter& write) {
    const LoadedCameras& loaded = model.loaded();
    const StoredSpaceEdits& stored = model.store().stored();
    const QStringList kept = loaded.folder.calibrations + QStringList{stored.setupPath(), stored.behaviorPath(),
                                                                      model.triangulated().path, model.fitted().path};
    const QString proposed = QDir(loaded.folder.path).filePath(QFileInfo(loaded.stem()).fileName() + ending);
    askToExport(parent, model.session(), Text::tr("Export"), proposed,
                [kept, write](const QString& path, const JobControl& control) {
                    for (const QString& input : kept) {
                        refuseToReplace(input, path);
                    }
                    write(path, control);
                });
}

/// Asks where a new folder is to go, and has `write` make it.
void exportSpaceFolder(SpaceModel& model, QWidget* parent, const QString& ending, const SpaceWriter& write) {
    Session& session = model.session();
    const QString name = QFileInfo(model.loaded().stem()).fileName() + ending;
    const FileRequest request{FileRequest::Kind::Folder, Text::tr("Choose where to make the folder %1").arg(name),
                              model.loaded().folder.results};
    chooseFile(parent, request, [&session, name, write](const QString& place) {
        queueTask(
            session, name,
            [stem = QDir(place).filePath(name), write](const JobControl& control) {
                QString path = stem;
                for (int number = 2; QFileInfo::exists(path); ++number) {
                    path = stem + '_' + QString::number(number);
                }
                write(path, control);
                return QDir::toNativeSeparators(path);
            },
            [&session](const QString& path) {
                session.report(Message::Kind::Note, Text::tr("Exported to %1").arg(path));
            });
    });
}

void writeCorrectedPoses(const QString& folder, const ViewSet& views, const JobControl& control) {
    for (int camera = 0; camera < views.rig.size(); ++camera) {
        const Tracks& tracks = views.views[camera].tracks;
        const QString name = QString(views.rig.cameras[camera].name).replace('/', '_').replace('\\', '_');
        writeTracks(TrackSource::of(tracks), TrackFormat::DlcCsv, folder + '/' + name + ".csv",
                    {.singleAnimalLayout = tracks.individualCount() == 1}, control);
    }
}

} // namespace

void fillSpaceExportMenu(QMenu& menu, SpaceModel& model, QWidget* parent) {
    const auto offer = [&](const char* name, const QString& text, bool possible, const QString& need, auto ask,
                           const QString& ending, const SpaceWriter& write) {
        QAction* action = menu.addAction(text, parent, [=, &model] { ask(model, parent, ending, write); });
        action->setObjectName(name);
        enableIf(action, possible, need);
    };
    const LoadedCameras& loaded = model.loaded();
    const auto& tracks = model.result().tracks;
    const auto& body = model.fitted().body;
    const std::vector<Ethogram>& ethograms = model.found().ethograms;
    offer("exportPoints", Text::tr("3D points, as Anipose CSV…"), tracks != nullptr, Text::tr("Make 3D first."),
          exportSpaceFile, "_points3d.csv",
          [tracks](const QString& path, const JobControl&) { writeTracks3d(path, *tracks); });
    offer("exportObj", Text::tr("The body, as an OBJ file for each frame…"), body != nullptr,
          Text::tr("Fit the body first."), exportSpaceFolder, "_obj",
          [body](const QString& path, const JobControl& control) { writeObjSequence(path, *body, control); });
    offer("exportBouts", Text::tr("Bouts, as a table…"), !ethograms.empty(),
          Text::tr("No behavior has been found yet."), exportSpaceFile, "_3d_bouts.csv",
          [ethograms](const QString& path, const JobControl&) {
              writeEthograms(path, ethograms, EthogramFormat::Intervals);
          });
    offer("exportCorrected", Text::tr("Each camera's poses, with your corrections…"), loaded.views != nullptr,
          Text::tr("There are no poses yet."), exportSpaceFolder, "_corrected",
          [views = loaded.views, edits = model.recordingEdits()](const QString& path, const JobControl& control) {
              writeCorrectedPoses(path, correctedViews(*views, edits), control);
          });
    offer("exportCalibration", Text::tr("The calibration, as Anipose TOML…"), loaded.folder.rig.size() > 0,
          Text::tr("Calibrate first."), exportSpaceFile, "_calibration.toml",
          [rig = loaded.folder.rig](const QString& path, const JobControl&) { writeRig(path, rig); });
}

} // namespace pugmark
