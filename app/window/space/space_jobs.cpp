#include "app/multiview/fit_mesh_job.h"
#include "app/window/space/corrections.h"
#include "app/window/space/space_model.h"
#include "core/multiview/anipose_files.h"

#include <QDir>

namespace pugmark {
namespace {

/// The folder's entries that are named after a camera.
QStringList masksIn(const QString& folder, const QStringList& cameras) {
    QStringList masks;
    for (const QFileInfo& entry : QDir(folder).entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot, QDir::Name)) {
        const int camera = cameraOfFile(entry.filePath(), cameras);
        if (camera >= 0 && (entry.isDir() || entry.suffix().compare("json", Qt::CaseInsensitive) == 0)) {
            masks << cameras[camera] + '=' + entry.filePath();
        }
    }
    if (masks.isEmpty()) {
        throw Error(folder, Text::tr("it has no folder of masks or COCO file that is named after a camera (%1).")
                                .arg(cameras.join(", ")));
    }
    return masks;
}

ViewFiles filesOfViews(const LoadedCameras& loaded) {
    ViewFiles files{.calibration = loaded.folder.calibration};
    for (const CameraView& view : loaded.views->views) {
        files.poses << view.posesPath;
    }
    return files;
}

/// Whether the settings give one map.
bool mapsAlike(const SpaceSettings& one, const SpaceSettings& other) {
    return std::tie(one.bodyLength, one.up, one.roles, one.bandwidth) ==
           std::tie(other.bodyLength, other.up, other.roles, other.bandwidth);
}

/// `found` comes with its recording and settings, and with a map if one still holds.
void searchForBehavior(FoundBehavior& found, const JobControl& control) {
    JobControl noting = control;
    noting.onWarning = [&](const QString& warning) {
        QString text =
            warning.startsWith(found.recording.name + ": ") ? warning.mid(found.recording.name.size() + 2) : warning;
        found.warnings << text.replace(0, 1, text.left(1).toUpper());
    };
    const QString failure = failureOf([&] {
        found.behavior = findSpaceBehavior(found.recording, found.settings, noting);
        found.ethograms.push_back(found.behavior.ethogram);
        if (found.settings.postures) {
            const std::span recordings(&found.recording, 1);
            if (!found.postures) {
                found.postures =
                    std::make_shared<SpacePostures>(discoverSpacePostures(recordings, found.settings, noting));
            }
            found.postureNames = found.postures->names(found.settings.postureNames, recordings);
            found.ethograms.push_back(found.postures->ethogram(recordings, 0, found.postureNames));
        }
    });
    if (!failure.isEmpty()) {
        noting.warn(failure);
    }
    std::erase_if(found.ethograms, [](const Ethogram& ethogram) { return ethogram.rows.empty(); });
}

} // namespace

void SpaceModel::drop(Task task) {
    if (const auto node = m_jobs.extract(task)) {
        *node.mapped().wanted = false;
        session().jobs().stop(node.mapped().job);
    }
}

void SpaceModel::run(Task task, const QString& title, std::function<std::function<void()>(const JobControl&)> work) {
    drop(task);
    const auto then = std::make_shared<std::function<void()>>();
    const auto wanted = std::make_shared<bool>(true);
    const bool heavy = task == Task::Calibrate || task == Task::Triangulate || task == Task::Fit;
    Job job{.title = title, .lane = heavy ? Job::Lane::Compute : Job::Lane::Labels};
    job.work = [work = std::move(work), then, heavy](const JobControl& control) {
        try {
            *then = work(control);
        } catch (const Error&) {
            if (!control.stopRequested()) {
                throw;
            }
        }
        if (control.stopRequested() && !heavy) { // What a heavy one has written stands.
            *then = {};
        }
    };
    job.done = [this, task, then, wanted](bool /*failed*/) {
        if (*wanted) {
            m_jobs.erase(task);
            if (*then) {
                (*then)();
            }
            Q_EMIT changed();
        }
    };
    m_jobs[task] = {session().jobs().add(std::move(job)), wanted};
    Q_EMIT changed();
}

void SpaceModel::checkCameras() {
    if (!m_loaded.views) {
        return drop(Task::Check);
    }
    run(Task::Check, tr("Checking the cameras"),
        [this, views = m_loaded.views, edits = RecordingEdits{recordingEdits().offsets}](const JobControl&) {
            return [this, agreement = checkAgreement(correctedViews(*views, edits))] { m_agreement = agreement; };
        });
}

void SpaceModel::calibrate(CalibrateOptions options) {
    const QString results = m_loaded.folder.results;
    m_calibrationFailure.clear();
    run(Task::Calibrate, tr("Calibration"),
        [this, results, options](const JobControl& control) mutable -> std::function<void()> {
            options.out = results + "/calibration.toml";
            for (int number = 2; QFileInfo::exists(options.out); ++number) {
                options.out = results + "/calibration-" + QString::number(number) + ".toml";
            }
            Calibration made;
            if (const QString failure = failureOf([&] { made = pugmark::calibrate(options, control); });
                !failure.isEmpty()) {
                return [this, why = control.stopRequested() ? QString() : failure] { m_calibrationFailure = why; };
            }
            return [this, results, path = options.out, made] {
                session().report(Message::Kind::Note, tr("Calibrated %1 to within %L2 px, and saved in %3")
                                                          .arg(made.rig.names().join(", "))
                                                          .arg(made.rms, 0, 'f', 2)
                                                          .arg(QDir::toNativeSeparators(path)));
                if (results == m_store.stored().results) {
                    m_store.edit(tr("Calibrate"), [&](SpaceEdits& edits) { edits.calibration = path; });
                    Q_EMIT calibrated();
                }
            };
        });
}

void SpaceModel::triangulate() {
    run(Task::Triangulate, tr("3D of %1").arg(QFileInfo(m_loaded.stem()).fileName()),
        [this, loaded = m_loaded, own = recordingEdits(), animals = edits().animals,
         digest = recipe(false)](const JobControl& control) {
            const QString path = loaded.stem() + "_3d.csv";
            checkTracks3dOutput(path, filesOfViews(loaded));
            TriangulateSummary made = triangulateCorrected(*loaded.views, own, animals, control);
            writeTracks3d(path, made.tracks);
            writeSpaceRecipe(path, digest);
            const SpaceResult result = SpaceResult::of(path, digest, std::make_shared<Tracks3d>(std::move(made.tracks)),
                                                       nullptr, loaded.views->skeleton);
            return [this, result, cameras = made.cameras, stem = loaded.stem()] {
                if (stem == m_loaded.stem()) {
                    m_triangulated = result;
                    m_agreement = outdated(result) ? m_agreement : cameras;
                    setUsesBody(false);
                }
            };
        });
}

void SpaceModel::fitBody() {
    FitMeshOptions options{.files = filesOfViews(m_loaded),
                           .out = m_loaded.stem() + "_3d_fitted.csv",
                           .body = edits().body,
                           .animals = edits().animals,
                           .subtractBackground = edits().background,
                           .floor = edits().floorAtZero ? std::optional(FloorPlane()) : std::nullopt,
                           .boneLengths = edits().boneLengths};
    run(Task::Fit, tr("Body of %1").arg(QFileInfo(m_loaded.stem()).fileName()),
        [this, options, loaded = m_loaded, own = recordingEdits(), masks = edits().masks,
         digest = recipe(true)](const JobControl& control) mutable {
            options.masks = masks.isEmpty() ? QStringList() : masksIn(masks, loaded.views->rig.names());
            FitMeshSummary made = fitMesh(correctedViews(*loaded.views, own), options, control);
            writeSpaceRecipe(options.out, digest);
            const SpaceResult result =
                SpaceResult::of(options.out, digest, std::make_shared<Tracks3d>(std::move(made.fit.tracks)),
                                std::make_shared<BodyFit>(std::move(made.fit.bodies)), loaded.views->skeleton);
            return [this, result, stem = loaded.stem()] {
                if (stem == m_loaded.stem()) {
                    m_fitted = result;
                    setUsesBody(true);
                }
            };
        });
}

void SpaceModel::findBehavior() {
    if (!result().tracks) {
        return drop(Task::Behavior);
    }
    FoundBehavior found{{QFileInfo(m_loaded.stem()).fileName(), result().tracks, result().body, m_playhead.fps()},
                        edits().behavior};
    if (found.settings.postures && m_found.recording.tracks == found.recording.tracks &&
        m_found.recording.fps == found.recording.fps && mapsAlike(m_found.settings, found.settings)) {
        found.postures = m_found.postures;
    }
    run(Task::Behavior, tr("Behavior in 3D"), [this, found](const JobControl& control) mutable {
        searchForBehavior(found, control);
        return [this, found = std::move(found)] { keepBehavior(found); };
    });
}

} // namespace pugmark
