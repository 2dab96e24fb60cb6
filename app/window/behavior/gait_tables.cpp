#include "app/window/behavior/gait_tables.h"

#include "core/base/error.h"

namespace pugmark {

MeasureRows gaitMeanRows(const Gait& gait) {
    MeasureRows table{
        Text::tr("Gait"),
        {Text::tr("Limb"), Text::tr("Measure"), Text::tr("Value"), Text::tr("Unit"), Text::tr("Coverage (%)")}};
    const auto add = [&](const QString& limb, const QString& name, const Measure& measure) {
        table.rows.push_back({{limb, name, measure.value, measure.unit, coveragePercent(measure.coverage)}});
    };
    for (const LimbGait& limb : gait.limbs) {
        add(limb.name, Text::tr("Strides"), {static_cast<double>(limb.strides.size()), {}, limb.strideTime.coverage});
        add(limb.name, Text::tr("Stride length"), limb.strideLength);
        add(limb.name, Text::tr("Stride time"), limb.strideTime);
        add(limb.name, Text::tr("Stance time"), limb.stanceTime);
        add(limb.name, Text::tr("Swing time"), limb.swingTime);
        add(limb.name, Text::tr("Cadence"), limb.cadence);
        add(limb.name, Text::tr("Duty factor"), limb.dutyFactor);
        add(limb.name, Text::tr("Speed"), limb.speed);
    }
    for (const LimbPair& pair : gait.pairs) {
        const QString limbs = Text::tr("%1 and %2").arg(gait.limbs[pair.first].name, gait.limbs[pair.second].name);
        add(limbs, Text::tr("Phase"), pair.phase);
        add(limbs, Text::tr("Stance symmetry"), pair.stanceSymmetry);
        add(limbs, Text::tr("Swing symmetry"), pair.swingSymmetry);
        add(limbs, Text::tr("Length symmetry"), pair.lengthSymmetry);
    }
    return table;
}

MeasureRows gaitStrideRows(const Gait& gait, const Units& units) {
    MeasureRows table{Text::tr("Strides"),
                      {Text::tr("Limb"), Text::tr("Contact (frame)"), Text::tr("Lift (frame)"),
                       withUnit(Text::tr("Length"), units.lengthName()), withUnit(Text::tr("Time"), units.timeName()),
                       withUnit(Text::tr("Stance"), units.timeName()), withUnit(Text::tr("Swing"), units.timeName()),
                       Text::tr("Duty factor")}};
    for (const LimbGait& limb : gait.limbs) {
        for (const Stride& stride : limb.strides) {
            const auto contact = static_cast<double>(stride.contact);
            const auto next = static_cast<double>(stride.nextContact);
            const double lift = stride.lift < 0 ? kNoValue : static_cast<double>(stride.lift);
            table.rows.push_back(
                {{limb.name, contact, lift, stride.length, units.time(next - contact), units.time(lift - contact),
                  units.time(next - lift), (lift - contact) / (next - contact)},
                 stride.contact});
        }
    }
    return table;
}

std::vector<LimbEvent> eventsOfLimb(const LimbGait& limb) {
    std::vector<LimbEvent> events;
    for (const GaitEvent event : {GaitEvent::Contact, GaitEvent::Lift}) {
        for (const std::int64_t frame : event == GaitEvent::Contact ? limb.contacts : limb.lifts) {
            events.push_back({frame, event});
        }
    }
    std::ranges::stable_sort(events, {}, &LimbEvent::frame);
    return events;
}

MeasureRows gaitEventRows(const LimbGait& limb, std::span<const GaitCorrection> corrections) {
    MeasureRows table{Text::tr("Events"), {Text::tr("Frame"), Text::tr("Event"), Text::tr("Source")}};
    for (const LimbEvent& event : eventsOfLimb(limb)) {
        const bool byHand = std::ranges::any_of(corrections, [&](const GaitCorrection& correction) {
            return correction.added && correction.frame == event.frame && correction.event == event.event &&
                   correction.limb == limb.name;
        });
        table.rows.push_back({{static_cast<double>(event.frame),
                               event.event == GaitEvent::Contact ? Text::tr("Contact") : Text::tr("Lift"),
                               byHand ? Text::tr("By hand") : Text::tr("Found")},
                              event.frame});
    }
    return table;
}

} // namespace pugmark
