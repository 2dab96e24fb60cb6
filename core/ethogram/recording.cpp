#include "core/ethogram/recording.h"

#include <algorithm>

namespace pugmark {

std::vector<int> TrackedRecording::animals() const {
    std::vector<int> seen;
    for (int individual = 0; individual < tracks->individualCount(); ++individual) {
        if (tracks->individualCount() > 1 && tracks->individuals().at(individual) == u"single") {
            continue;
        }
        for (std::int64_t frame = tracks->firstFrame(); frame < tracks->endFrame(); ++frame) {
            if (std::ranges::any_of(tracks->pose(frame, individual), &Keypoint::present)) {
                seen.push_back(individual);
                break;
            }
        }
    }
    return seen;
}

QString TrackedRecording::subjectName(int individual) const {
    return tracks->individualCount() > 1 ? tracks->individuals().at(individual) : QString();
}

} // namespace pugmark
