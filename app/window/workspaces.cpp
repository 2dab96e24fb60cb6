#include "app/window/workspaces.h"

#include "app/window/analyze/analyze_workspace.h"
#include "app/window/behavior/behavior_workspace.h"
#include "app/window/label/label_workspace.h"
#include "app/window/live/live_workspace.h"
#include "app/window/review/review_workspace.h"
#include "app/window/session/close_up.h"
#include "app/window/space/space_workspace.h"
#include "app/window/train/train_workspace.h"
#include "widgets/video_canvas.h"

namespace pugmark {
namespace {

template <typename Page>
QWidget* makePage(Workbench& bench) {
    return new Page(bench);
}

QWidget* makeLabelPage(Workbench& bench) {
    auto* page = new LabelWorkspace(bench.session, bench.project, bench.library);
    answerCloseUps(bench, *page->findChild<VideoCanvas*>());
    return page;
}

} // namespace

std::vector<WorkspacePage> workspacePages() {
    return {
        {"analyze", Text::tr("Analyze"), Text::tr("Find poses with a model"), makePage<AnalyzeWorkspace>},
        {"label", Text::tr("Label"), Text::tr("Place and correct points"), makeLabelPage},
        {"train", Text::tr("Train"), Text::tr("Teach a model from your labels"), makePage<TrainWorkspace>, false},
        {"review", Text::tr("Review"), Text::tr("See how good a model is, and where it fails"),
         makePage<ReviewWorkspace>},
        {"behavior", Text::tr("Behavior"), Text::tr("Ethograms, measures and figures"), makePage<BehaviorWorkspace>},
        {"space", Text::tr("3D"), Text::tr("Several cameras, 3D poses and bodies"), makePage<SpaceWorkspace>, false},
        {"live", Text::tr("Live"), Text::tr("Find poses as a camera sees them"), makePage<LiveWorkspace>, false},
    };
}

} // namespace pugmark
