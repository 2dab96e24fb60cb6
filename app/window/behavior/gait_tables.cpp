#include "app/window/behavior/gait_tables.h"

#include "core/base/error.h"

namespace pugmark {

MeasureRows gaitMeanRows(const Gait& gait) {
    const std::initializer_list<std::pair<QString, Measure LimbGait::*>> columns{
        {Text::tr("Length"), &LimbGait::strideLength}, {Text::tr("Time"), &LimbGait::strideTime},
        {Text::tr("Stance"), &LimbGait::stanceTime},   {Text::tr("Swing"), &LimbGait::swingTime},
        {Text::tr("Cadence"), &LimbGait::cadence},     {Text::tr("Duty factor"), &LimbGait::dutyFactor},
        {Text::tr("Speed"), &LimbGait::speed}};
    MeasureRows table{Text::tr("Means of the strides")};
    for (const LimbGait& limb : gait.limbs) {
        table.headings = {Text::tr("Limb"), Text::tr("Strides")};
        MeasureRows::Row row{{limb.name, static_cast<double>(limb.strides.size())}};
        for (const auto& [name, measure] : columns) {
            table.headings << withUnit(name, (limb.*measure).unit);
            row.cells.emplace_back((limb.*measure).value);
        }
        table.headings << Text::tr("Coverage (%)");
        row.cells.emplace_back(coveragePercent(limb.strideTime.coverage));
        table.rows.push_back(std::move(row));
    }
    return table;
}

MeasureRows gaitPairRows(const Gait& gait) {
    if (gait.pairs.empty()) {
        throw Error(Text::tr("Phase and symmetry compare two limbs. Add another under Limbs."));
    }
    MeasureRows table{Text::tr("Phase and symmetry"),
                      {Text::tr("First limb"), Text::tr("Second limb"), Text::tr("Phase (stride)"),
                       Text::tr("Stance symmetry (%)"), Text::tr("Swing symmetry (%)"), Text::tr("Length symmetry (%)"),
                       Text::tr("Coverage (%)")}};
    for (const LimbPair& pair : gait.pairs) {
        table.rows.push_back(
            {{gait.limbs[pair.first].name, gait.limbs[pair.second].name, pair.phase.value, pair.stanceSymmetry.value,
              pair.swingSymmetry.value, pair.lengthSymmetry.value, coveragePercent(pair.phase.coverage)}});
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
