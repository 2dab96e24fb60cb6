// BORIS's project file. An event is [time, subject, behaviour, modifiers, comment]; those of a state alternate between
// its start and its stop.

#include "core/ethogram/json_document.h"
#include "core/ethogram/score_sheets.h"

#include <QJsonArray>

namespace pugmark {
namespace {

void readObservation(const QString& name, const QJsonObject& observation, const QStringList& states,
                     ScoreSheets& sheets) {
    sheets.setPlace(Text::tr("observation \"%1\"").arg(name));
    const QJsonArray files = observation["file"]["1"].toArray();
    const QJsonValue info = observation["media_info"];
    const QString media = files.at(0).toString();
    const double fps = info["fps"][media].toDouble();
    if (fps <= 0 && sheets.options().fps <= 0) {
        sheets.warn(
            Text::tr("it has no frame rate, and is left out. Give one (--fps on the command line) to read it."));
        return;
    }
    Ethogram& ethogram = sheets.select(name, {}, fps);
    ethogram.media = media;
    double length = 0;
    for (const auto& file : files) {
        length += info["length"][file.toString()].toDouble();
    }
    if (length > 0) {
        ethogram.span = sheets.between(0, length);
    }
    if (files.size() > 1) {
        sheets.warn(Text::tr("it has several videos in a row. Its times are counted from the start of the first."));
    }
    std::vector<QJsonArray> events;
    for (const auto& event : observation["events"].toArray()) {
        if (!event[0].isDouble() || event[2].toString().isEmpty()) {
            sheets.fail(Text::tr("event %1 lacks a time or a behaviour. Correct it in BORIS.").arg(events.size() + 1));
        }
        events.push_back(event.toArray());
    }
    std::ranges::stable_sort(events, {}, [](const QJsonArray& event) { return event.at(0).toDouble(); });
    for (const QJsonArray& event : events) {
        const double time = event.at(0).toDouble() - observation["time offset"].toDouble();
        const QString subject = event.at(1).toString();
        const QString behavior = event.at(2).toString();
        const QString modifiers = event.at(3).toString();
        if (!states.contains(behavior)) {
            sheets.add(sheets.row(behavior, subject), sheets.between(time, time));
        } else if (sheets.isOpen(behavior, subject, modifiers)) {
            sheets.close(behavior, subject, modifiers, time);
        } else {
            sheets.open(behavior, subject, modifiers, time);
        }
    }
}

} // namespace

void readBorisProject(ScoreSheets& sheets) {
    const QJsonObject project = readJsonObject(sheets.path(), sheets.control());
    if (!project["observations"].isObject() || !project["behaviors_conf"].isObject()) {
        sheets.fail(Text::tr("this JSON is not a BORIS project. Choose a .boris file, or a table of bouts."));
    }
    QStringList states;
    for (const auto& behavior : project["behaviors_conf"].toObject()) {
        if (behavior[u"type"].toString().contains(u"state", Qt::CaseInsensitive)) {
            states.append(behavior[u"code"].toString());
        }
    }
    const QJsonObject observations = project["observations"].toObject();
    for (auto entry = observations.begin(); entry != observations.end(); ++entry) {
        readObservation(entry.key(), entry.value().toObject(), states, sheets);
    }
}

} // namespace pugmark
