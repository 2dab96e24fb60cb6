#include "app/editing/scores.h"

#include "core/base/error.h"
#include "core/ethogram/json_document.h"

#include <QFileInfo>
#include <QJsonArray>

namespace pugmark {
namespace {

constexpr int kScoresVersion = 1;

BoutSource boutSourceOf(EthogramSource source) {
    PUGMARK_CHECK(source != EthogramSource::Rules);
    return source == EthogramSource::Human        ? BoutSource::Person
           : source == EthogramSource::Classifier ? BoutSource::Classifier
                                                  : BoutSource::PostureMap;
}

EthogramSource ethogramSourceOf(BoutSource source) {
    return source == BoutSource::Person       ? EthogramSource::Human
           : source == BoutSource::Classifier ? EthogramSource::Classifier
                                              : EthogramSource::Postures;
}

QJsonArray listIn(const QJsonObject& document, const QString& key) {
    if (!document.isEmpty()) {
        checkDocumentVersion(document, kScoresVersion, Text::tr("The project's scores"));
    }
    return document[key].toArray();
}

QJsonObject documentOf(const QString& key, const QJsonArray& list) {
    return list.isEmpty() ? QJsonObject() : QJsonObject{{"version", kScoresVersion}, {key, list}};
}

QJsonArray boutToJson(const Bout& bout) {
    return {static_cast<qint64>(bout.start), static_cast<qint64>(bout.end)};
}

Bout boutFromJson(const QJsonValue& json) {
    const std::int64_t start = std::max(0, json[0].toInt());
    return {start, std::max<std::int64_t>(start, json[1].toInt())};
}

QJsonObject raterToJson(const Ethogram& ethogram) {
    QJsonArray rows;
    for (const BehaviorRow& row : ethogram.rows) {
        QJsonArray unknown;
        for (const Bout& bout : row.unknown) {
            unknown.append(boutToJson(bout));
        }
        rows.append(QJsonObject{
            {"behavior", row.behavior}, {"animal", row.subject}, {"partner", row.partner}, {"unknown", unknown}});
    }
    return {{"source", sourceKey(ethogram.source)},
            {"rater", ethogram.rater},
            {"span", boutToJson(ethogram.extent())},
            {"rows", rows}};
}

void readRater(const QJsonValue& json, Ethogram& ethogram) {
    ethogram.span = boutFromJson(json["span"]);
    const QJsonArray rows = json["rows"].toArray();
    for (const QJsonValue row : rows) {
        const QJsonArray stored = row["unknown"].toArray();
        std::vector<Bout> unknown;
        for (const QJsonValue bout : stored) {
            unknown.push_back(boutFromJson(bout));
        }
        ethogram.row(row["behavior"].toString(), row["animal"].toString(), row["partner"].toString()).unknown =
            tidyBouts(std::move(unknown));
    }
}

} // namespace

std::vector<Ethogram> storedEthograms(const ProjectContents& contents, VideoId video, double fps) {
    std::map<std::pair<EthogramSource, QString>, Ethogram> byRater;
    const QJsonArray raters = listIn(contents.json(video, kScoringDocument), "raters");
    for (const QJsonValue rater : raters) {
        if (const auto source = sourceFromKey(rater["source"].toString()); source && source != EthogramSource::Rules) {
            readRater(rater, byRater[{*source, rater["rater"].toString()}]);
        }
    }
    for (const StoredBout& bout : contents.boutsOf(video)) {
        Ethogram& ethogram = byRater[{ethogramSourceOf(bout.source), bout.rater}];
        ethogram.row(bout.behavior, bout.animal, bout.partner).bouts.push_back({bout.start, bout.end});
        const Bout span = ethogram.span.value_or(Bout{});
        ethogram.span = {std::min(span.start, bout.start), std::max(span.end, bout.end)};
    }
    std::vector<Ethogram> all;
    for (auto& [key, ethogram] : byRater) {
        std::tie(ethogram.source, ethogram.rater) = key;
        ethogram.fps = fps;
        ethogram.media = contents.videos.at(video).path;
        ethogram.recording = QFileInfo(ethogram.media).completeBaseName();
        for (BehaviorRow& row : ethogram.rows) {
            row.bouts = tidyBouts(std::move(row.bouts));
        }
        all.push_back(std::move(ethogram));
    }
    return all;
}

void storeEthogram(const ProjectContents& contents, VideoId video, const Ethogram& ethogram, ProjectChange& change) {
    const BoutSource source = boutSourceOf(ethogram.source);
    const std::set<StoredBout>& stored = contents.boutsOf(video);
    for (auto bout = stored.lower_bound({source, ethogram.rater});
         bout != stored.end() && bout->source == source && bout->rater == ethogram.rater; ++bout) {
        change.bouts[{video, *bout}] = false;
    }
    for (const BehaviorRow& row : ethogram.rows) {
        for (const auto& [start, end] : row.bouts) {
            change.bouts[{video, {source, ethogram.rater, row.behavior, row.subject, start, end, row.partner}}] = true;
        }
    }
    QJsonObject& document =
        change.documents.try_emplace({video, kScoringDocument}, contents.json(video, kScoringDocument)).first->second;
    QJsonArray raters = listIn(document, "raters");
    qsizetype place = 0;
    while (place < raters.size() && (raters.at(place)["source"].toString() != sourceKey(ethogram.source) ||
                                     raters.at(place)["rater"].toString() != ethogram.rater)) {
        ++place;
    }
    if (place < raters.size()) {
        raters.removeAt(place);
    }
    if (!ethogram.rows.empty()) {
        raters.insert(place, raterToJson(ethogram));
    }
    document = documentOf("raters", raters);
}

std::vector<ScoredBehavior> scoredBehaviors(const ProjectContents& contents) {
    std::vector<ScoredBehavior> behaviors;
    const auto add = [&](const QString& name, const QString& key) {
        if (!name.isEmpty() && std::ranges::count(behaviors, name, &ScoredBehavior::name) == 0) {
            behaviors.push_back({name, key});
        }
    };
    const QJsonArray listed = listIn(contents.json(kWholeProject, kBehaviorsDocument), "behaviors");
    for (const QJsonValue behavior : listed) {
        add(behavior["name"].toString(), behavior["key"].toString());
    }
    for (const auto& [video, bouts] : contents.bouts) {
        // From one behaviour to the next, so that the number of bouts does not matter.
        for (auto bout = bouts.begin();
             !contents.videos.at(video).removed && bout != bouts.end() && bout->source == BoutSource::Person;
             bout = bouts.lower_bound({bout->source, bout->rater, bout->behavior + QChar(u'\0')})) {
            add(bout->behavior, {});
        }
    }
    return behaviors;
}

void storeBehaviors(const std::vector<ScoredBehavior>& behaviors, ProjectChange& change) {
    QJsonArray list;
    for (const auto& [name, key] : behaviors) {
        list.append(QJsonObject{{"name", name}, {"key", key}});
    }
    change.documents[{kWholeProject, kBehaviorsDocument}] = documentOf("behaviors", list);
}

} // namespace pugmark
