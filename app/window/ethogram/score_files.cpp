#include "app/window/ethogram/score_files.h"

#include "app/window/ethogram/parts.h"
#include "app/window/session/file_chooser.h"
#include "app/window/session/tasks.h"
#include "core/formats/read.h"
#include "widgets/availability.h"

#include <QDir>
#include <QFileDialog>
#include <QMenu>
#include <QPointer>

namespace pugmark {
namespace {

/// A listed video as a job may read it.
struct ScoreTarget {
    VideoPointer video; ///< For the window's thread only.
    QString path;
    double fps = 0;
    std::int64_t frames = 0;
    bool unopened = false;

    void open(const JobControl& control) {
        if (std::exchange(unopened, false)) {
            failureOf([&] { // A missing video still has its scores.
                const VideoInfo info = VideoReader::open(path, control)->info();
                fps = fps > 0 ? fps : info.fps;
                frames = info.frames;
            });
        }
    }
};

/// The one on show comes first. Throws Error.
std::vector<ScoreTarget> scoreTargets(const ScoreBook& book) {
    std::vector<ScoreTarget> targets;
    for (const VideoPointer& video : book.session().videos()) {
        const RecordingSource source = book.sourceOf(video);
        targets.insert(video == book.session().current() ? targets.begin() : targets.end(),
                       {video, video->path, source.settings.fps > 0 ? source.settings.fps : source.videoFps,
                        video->info ? video->info->frames : 0, !source.video.isEmpty()});
    }
    return targets;
}

/// The video whose name begins that of the file, up to the end of a word, or is the one that the file gives. Of
/// several, the one with the longest name, and then the first.
std::optional<ScoreTarget> namesakeOf(const QString& path, const Ethogram& scores,
                                      const std::vector<ScoreTarget>& targets) {
    const QString name = recordingStem(path);
    std::optional<ScoreTarget> best;
    for (const ScoreTarget& target : targets) {
        const QString stem = recordingStem(target.path);
        const bool begins = name.startsWith(stem, Qt::CaseInsensitive) &&
                            (name.size() == stem.size() || !name[stem.size()].isLetterOrNumber());
        const QStringList given{scores.recording, recordingStem(scores.recording), recordingStem(scores.media)};
        if ((begins || given.contains(stem, Qt::CaseInsensitive)) &&
            (!best || stem.size() > recordingStem(best->path).size())) {
            best = target;
        }
    }
    return best;
}

/// A file that is imported `alone` needs no video of its name.
ScoreBook::Results readScores(const QString& path, std::vector<ScoreTarget> targets, bool columnsAreRaters, bool alone,
                              const JobControl& control) {
    const std::vector<Ethogram> all = readEthograms(path, {targets.front().fps, columnsAreRaters}, control);
    const double firstFps = targets.front().fps;
    if (std::ranges::count(all, all.front().recording, &Ethogram::recording) == std::ssize(all)) {
        const std::optional<ScoreTarget> namesake = namesakeOf(path, all.front(), targets);
        if (!namesake && !alone) {
            throw Error(path, Text::tr("its name does not begin with that of an open video, so nothing was imported. "
                                       "Show its video, and import it by itself."));
        }
        targets = {namesake.value_or(targets.front())};
    }
    ScoreBook::Results found;
    for (ScoreTarget& target : targets) {
        if (ethogramsOfRecording(all, target.path).empty()) {
            continue;
        }
        target.open(control);
        std::int64_t end = 0;
        for (Ethogram& ethogram : ethogramsOfRecording(
                 target.fps == firstFps ? all : readEthograms(path, {target.fps, columnsAreRaters}), target.path)) {
            if (ethogram.source == EthogramSource::Rules || ethogram.rows.empty()) {
                continue;
            }
            end = std::max(end, ethogram.extent().end);
            ethogram.span = ethogram.span.value_or(Bout{0, std::max(target.frames, ethogram.extent().end)});
            ethogram.rater = ethogram.rater.isEmpty() ? "Imported" : ethogram.rater;
            found.emplace_back(target.video, std::move(ethogram));
        }
        if (target.frames > 0 && end > target.frames + 1) {
            control.warn(Text::tr("%1 reaches frame %2, but %3 has only %4 frames. Check that they belong together.")
                             .arg(QFileInfo(path).fileName(), QString::number(end - 1),
                                  QFileInfo(target.path).fileName(), QString::number(target.frames)));
        }
    }
    if (found.empty()) {
        throw Error(path, Text::tr("it has no scores for the open videos. Its recordings, such as “%1”, must be named "
                                   "like them. Bouts from rules are not imported.")
                              .arg(all.front().recording));
    }
    return found;
}

bool sameBouts(const Ethogram& first, const Ethogram& second) {
    return std::ranges::is_permutation(first.rows, second.rows);
}

void keepScores(ScoreBook& book, const QString& name, const ScoreBook::Results& found) {
    ScoreBook::Results fresh;
    std::map<VideoPointer, std::vector<Ethogram>> known;
    std::size_t bouts = 0;
    for (auto [video, ethogram] : found) {
        std::vector<Ethogram>& others = known.try_emplace(video, book.ethograms(video)).first->second;
        const QString rater = ethogram.rater;
        auto namesake = std::ranges::find(others, rater, &Ethogram::rater);
        for (int number = 2; namesake != others.end() && !sameBouts(*namesake, ethogram); ++number) {
            ethogram.rater = QStringLiteral("%1 (%2)").arg(rater, QString::number(number));
            namesake = std::ranges::find(others, ethogram.rater, &Ethogram::rater);
        }
        if (namesake == others.end()) {
            for (const BehaviorRow& row : ethogram.rows) {
                bouts += row.bouts.size();
            }
            others.push_back(ethogram);
            fresh.emplace_back(video, std::move(ethogram));
        }
    }
    if (fresh.empty()) {
        book.session().report(Message::Kind::Note, Text::tr("The scores of %1 are in the project already.").arg(name));
    } else if (book.edit(Text::tr("Import scores"),
                         [&](const ProjectContents&, ProjectChange& change) { book.store(fresh, change); })) {
        const QString where =
            known.size() == 1 ? known.begin()->first->name() : Text::tr("%1 videos").arg(known.size());
        book.session().report(Message::Kind::Note,
                              Text::tr("Imported %1 into %2. Bouts: %3.").arg(name, where, QString::number(bouts)));
    }
}

void keepOtherWork(const QString& path) {
    FileKind kind = FileKind::Neither;
    if (QFileInfo(path).isFile()) {
        failureOf([&] { kind = fileKind(path); });
        if (kind != FileKind::Neither || hasVideoSuffix(path) || hasImageSuffix(path) || isProjectFile(path)) {
            throw Error(path,
                        Text::tr("an export never replaces a video, poses, labels or a project. Choose another name."));
        }
    }
}

void exportEveryVideo(ScoreBook& book, QWidget* parent) {
    std::vector<std::pair<ScoreTarget, std::vector<Ethogram>>> videos;
    const QString problem = failureOf([&] {
        for (const ScoreTarget& target : scoreTargets(book)) {
            videos.emplace_back(target, book.ethograms(target.video));
        }
    });
    if (!problem.isEmpty()) {
        return book.session().report(Message::Kind::Error, problem);
    }
    askToExport(parent, book.session(), Text::tr("Export"), "bouts.csv",
                [videos](const QString& path, const JobControl& control) {
                    std::vector<Ethogram> all;
                    for (auto [target, ethograms] : videos) {
                        for (Ethogram& ethogram : ethograms) {
                            target.open(control);
                            ethogram.fps = target.fps;
                            all.push_back(std::move(ethogram));
                        }
                    }
                    writeEthograms(path, all, EthogramFormat::Intervals);
                });
}

} // namespace

QString folderOnShow(const Session& session) {
    return session.current() ? QFileInfo(session.current()->path).path() : QString();
}

void importScores(ScoreBook& book, const QStringList& paths, bool columnsAreRaters) {
    std::vector<ScoreTarget> targets;
    if (const QString problem = failureOf([&] { targets = scoreTargets(book); }); !problem.isEmpty()) {
        book.session().report(Message::Kind::Error, problem);
    } else if (!targets.empty() && !paths.isEmpty()) {
        const QString name =
            paths.size() == 1 ? QFileInfo(paths.first()).fileName() : Text::tr("%1 files").arg(paths.size());
        queueTask(
            book.session(), name,
            [=](const JobControl& control) {
                ScoreBook::Results found;
                for (const QString& path : paths) {
                    std::ranges::move(readScores(path, targets, columnsAreRaters, paths.size() == 1, control),
                                      std::back_inserter(found));
                }
                return found;
            },
            [self = QPointer(&book), name](const ScoreBook::Results& found) {
                if (self) {
                    keepScores(*self, name, found);
                }
            });
    }
}

void askToExport(QWidget* parent, Session& session, const QString& title, const QString& name,
                 const std::function<void(const QString&, const JobControl&)>& write) {
    const FileRequest request{FileRequest::Kind::NewFile, title, QDir(folderOnShow(session)).filePath(name),
                              QFileInfo(name).suffix()};
    chooseFile(parent, request, [&session, write](const QString& path) {
        queueTask(
            session, QFileInfo(path).fileName(),
            [path, write](const JobControl& control) {
                keepOtherWork(path);
                write(path, control);
                return QDir::toNativeSeparators(path);
            },
            [&session](const QString& saved) {
                session.report(Message::Kind::Note, Text::tr("Exported to %1").arg(saved));
            });
    });
}

void fillImportMenu(QMenu& menu, ScoreBook& book, QWidget* parent) {
    for (const bool raters : {false, true}) {
        const QString text = raters ? Text::tr("A table of frames with a column for each rater…")
                                    : Text::tr("BORIS, Caltech, or a table of bouts or frames…");
        menu.addAction(text, parent, [&book, parent, raters] {
            auto* dialog = new QFileDialog(parent, Text::tr("Import scores"), folderOnShow(book.session()));
            dialog->setAttribute(Qt::WA_DeleteOnClose);
            dialog->setFileMode(QFileDialog::ExistingFiles);
            QObject::connect(dialog, &QFileDialog::filesSelected, parent,
                             [&book, raters](const QStringList& paths) { importScores(book, paths, raters); });
            dialog->open();
        });
    }
}

void fillExportMenu(QMenu& menu, ScoreBook& book, QWidget* parent, const std::vector<Ethogram>& shown) {
    const QString stem = shown.empty() ? QString() : shown.front().recording;
    const auto add = [&](QMenu& to, const QString& text, const QString& ending,
                         const std::function<void(const QString&)>& write) {
        QAction* action = to.addAction(text, parent, [&book, parent, name = stem + ending, write] {
            askToExport(parent, book.session(), Text::tr("Export"), name,
                        [write](const QString& path, const JobControl&) { write(path); });
        });
        enableIf(action, !shown.empty(), Text::tr("There are no bouts yet."));
    };
    const auto writer = [](const std::vector<Ethogram>& ethograms, EthogramFormat format) {
        return [=](const QString& path) { writeEthograms(path, ethograms, format); };
    };
    const auto addForOne = [&](const QString& text, const QString& ending, EthogramFormat format) {
        QMenu* raters = menu.addMenu(text);
        enableIf(raters->menuAction(), !shown.empty(), Text::tr("There are no bouts yet."));
        for (const Ethogram& ethogram : shown) {
            add(*raters, asButtonText(ethogram.rater) + u'…', ending, writer({ethogram}, format));
        }
    };
    add(menu, Text::tr("Bouts, as a table…"), "_bouts.csv", writer(shown, EthogramFormat::Intervals));
    addForOne(Text::tr("Frames, as a table"), "_frames.csv", EthogramFormat::Frames);
    addForOne(Text::tr("BORIS events"), "_boris_events.csv", EthogramFormat::BorisTabular);
    add(menu, Text::tr("BORIS aggregated events…"), "_boris.csv", writer(shown, EthogramFormat::BorisAggregated));
    add(menu, Text::tr("Time budgets…"), "_time_budgets.csv",
        [shown](const QString& path) { writeTimeBudgets(path, shown); });
    add(menu, Text::tr("Transitions…"), "_transitions.csv",
        [shown](const QString& path) { writeTransitions(path, shown); });
    menu.addSeparator();
    QAction* every = menu.addAction(Text::tr("Scored and predicted bouts of all videos…"), parent,
                                    [&book, parent] { exportEveryVideo(book, parent); });
    enableIf(every, !book.contents().bouts.empty(), Text::tr("Nothing has been scored or predicted yet."));
}

} // namespace pugmark
