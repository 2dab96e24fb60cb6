#include "app/window/session/distilling.h"

#include "core/training/distil.h"
#include "widgets/question_panel.h"

#include <QDir>

namespace pugmark {
namespace {

void startDistilling(Session& session, ModelLibrary& library, DistilOptions options) {
    const QString name = freeModelName(options.model + "-fast");
    options.outputFolder = QDir(storeFolder()).filePath(name);
    const auto summary = std::make_shared<DistilSummary>(DistilSummary{.stopped = true});
    Job job{.title = Text::tr("Fast copy")};
    job.work = [options, summary](const JobControl& control) { *summary = distil(options, control); };
    job.done = [&session, &library, name, summary](bool /*failed*/) {
        library.setBeingWritten(name, false);
        if (!summary->stopped) {
            Q_EMIT session.messagePosted({Message::Kind::Note,
                                          Text::tr("%1 is ready. %2").arg(name, describeDistilled(*summary)),
                                          Text::tr("Use it"), [&library, name] { library.choose(name); }});
        } else if (!installedPath(name).isEmpty()) {
            session.report(Message::Kind::Note,
                           Text::tr("%1 is unfinished. Resume it under Train, Progress.").arg(name));
        }
    };
    library.setBeingWritten(name, true);
    session.jobs().add(std::move(job));
}

} // namespace

bool isWorthDistilling(const ListedModel& model) {
    if (model.entry != nullptr) {
        return model.installed() && !model.entry->bundled() && model.entry->role == ModelRole::Pose;
    }
    return model.architecture != "compact" && !model.unfinished;
}

void askToDistil(Session& session, ModelLibrary& library, QuestionPanel& question, const QString& teacher) {
    DistilOptions options{.model = teacher};
    for (const VideoPointer& video : session.videos()) {
        if (!video->missing && !video->posesOnly() && QFileInfo(video->path).isFile()) {
            options.videos << video->path;
        }
        if (video->tracks) {
            options.animals = std::max(options.animals, static_cast<int>(video->tracks->individuals().size()));
        }
    }
    if (options.videos.isEmpty()) {
        session.report(Message::Kind::Note, Text::tr("Open the videos that the fast model is to learn from first."));
        return;
    }
    question.ask(
        Text::tr("Make a fast copy of %1?").arg(teacher),
        Text::tr("It labels %1 frames of the open videos (%2), and a small network learns from them. On a "
                 "laptop that can take an hour. The copy suits videos like these only.\nAnimals in a frame: up "
                 "to %3. If there are more, first show a video that is analysed with that number.")
            .arg(options.frames)
            .arg(options.videos.size())
            .arg(options.animals),
        Text::tr("Make the copy"), [&session, &library, options] { startDistilling(session, library, options); });
}

} // namespace pugmark
