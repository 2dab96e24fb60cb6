#pragma once

#include "app/window/behavior/measure_table.h"
#include "core/analysis/gait.h"

namespace pugmark {

/// A row for each limb.
MeasureRows gaitMeanRows(const Gait& gait);
/// A row for every two limbs. Throws Error if there is only one.
MeasureRows gaitPairRows(const Gait& gait);
/// A row for each stride, which shows its contact.
MeasureRows gaitStrideRows(const Gait& gait, const Units& units);

struct LimbEvent {
    std::int64_t frame = 0;
    GaitEvent event = GaitEvent::Contact;
};

/// A limb's contacts and lifts, in order.
std::vector<LimbEvent> eventsOfLimb(const LimbGait& limb);
/// A row for each of them. `corrections` are those of this animal.
MeasureRows gaitEventRows(const LimbGait& limb, std::span<const GaitCorrection> corrections);

} // namespace pugmark
