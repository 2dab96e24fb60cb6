#include "core/project/rows.h"

#include "core/project/database.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace pugmark {
namespace {

QString skeletonToJson(const Skeleton& skeleton) {
    const auto array = [](const std::vector<std::pair<int, int>>& pairs) {
        QJsonArray all;
        for (const auto& [first, second] : pairs) {
            all.append(QJsonArray{first, second});
        }
        return all;
    };
    const QJsonObject object{{"points", QJsonArray::fromStringList(skeleton.keypoints)},
                             {"links", array(skeleton.links)},
                             {"mirrors", array(skeleton.mirrorPairs)}};
    return QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact));
}

void writeNames(Database& database, const QString& table, const QStringList& names, const std::vector<int>& ids) {
    // Rows that stay are updated in place, because deleting one makes SQLite search all labels.
    database.run(QStringLiteral("UPDATE %1 SET position = -1").arg(table));
    for (int position = 0; position < names.size(); ++position) {
        database.run(QStringLiteral("INSERT INTO %1 VALUES (?, ?, ?) ON CONFLICT (id) DO UPDATE SET "
                                    "position = excluded.position, name = excluded.name")
                         .arg(table),
                     {ids[position], position, names[position]});
    }
    database.run(QStringLiteral("DELETE FROM %1 WHERE position = -1").arg(table));
}

void writeScheme(Database& database, const LabelScheme& scheme) {
    database.run("UPDATE project SET scorer = ?", {scheme.scorer});
    database.run("DELETE FROM point_pair");
    writeNames(database, "point", scheme.skeleton.keypoints, scheme.pointIds);
    writeNames(database, "individual", scheme.individuals, scheme.individualIds);
    const auto writePairs = [&](const QString& kind, const std::vector<std::pair<int, int>>& pairs) {
        for (int position = 0; const auto& [first, second] : pairs) {
            database.run("INSERT INTO point_pair VALUES (?, ?, ?, ?)",
                         {kind, position++, scheme.pointIds[first], scheme.pointIds[second]});
        }
    };
    writePairs("link", scheme.skeleton.links);
    writePairs("mirror", scheme.skeleton.mirrorPairs);
}

void writeFrame(Database& database, VideoId video, const Place& place, const StoredFrame& frame) {
    const QVariantList key{video, sqlInteger(place.frame), place.image};
    database.run("DELETE FROM label WHERE video = ? AND frame = ? AND image = ?", key);
    database.run(frame.listed ? "INSERT OR IGNORE INTO listed_frame VALUES (?, ?, ?)"
                              : "DELETE FROM listed_frame WHERE video = ? AND frame = ? AND image = ?",
                 key);
    for (const auto& [individual, animal] : frame.animals) {
        for (const auto& [id, point] : animal) {
            const bool placed = point.visibility != Visibility::Undefined;
            database.run("INSERT INTO label VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                         key + QVariantList{individual, id, placed ? QVariant(double{point.x}) : QVariant(),
                                            placed ? QVariant(double{point.y}) : QVariant(),
                                            static_cast<int>(point.visibility)});
        }
    }
}

void writeRun(Database& database, const PredictionRun& run) {
    database.run("INSERT INTO run VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) "
                 "ON CONFLICT (id) DO UPDATE SET removed = excluded.removed",
                 {run.id, run.video, run.source, run.scorer, skeletonToJson(run.skeleton), namesToJson(run.individuals),
                  sqlInteger(run.firstFrame), sqlInteger(run.frameCount), run.removed});
    database.run("DELETE FROM run_swap WHERE run = ?", {run.id});
    for (int position = 0; const IdentitySwap& swap : run.swaps) {
        database.run("INSERT INTO run_swap VALUES (?, ?, ?, ?, ?)",
                     {run.id, position++, sqlInteger(swap.frame), swap.first, swap.second});
    }
}

void writeBout(Database& database, VideoId video, const StoredBout& bout, bool present) {
    database.run(present ? "INSERT INTO bout VALUES (?, ?, ?, ?, ?, ?, ?, ?)"
                         : "DELETE FROM bout WHERE video = ? AND source = ? AND rater = ? AND behavior = ? AND "
                           "animal = ? AND partner = ? AND first_frame = ? AND frame_count = ?",
                 {video, QString(kBoutSourceNames.at(static_cast<std::size_t>(bout.source))), bout.rater, bout.behavior,
                  bout.animal, bout.partner, sqlInteger(bout.start), sqlInteger(bout.end - bout.start)});
}

void writeDocument(Database& database, const DocumentKey& key, const QJsonObject& json) {
    const bool ofProject = key.first == kWholeProject;
    const QVariantList place = ofProject ? QVariantList{key.second} : QVariantList{key.first, key.second};
    database.run(ofProject ? "DELETE FROM project_document WHERE name = ?"
                           : "DELETE FROM video_document WHERE video = ? AND name = ?",
                 place);
    if (!json.isEmpty()) {
        database.run(ofProject ? "INSERT INTO project_document VALUES (?, ?)"
                               : "INSERT INTO video_document VALUES (?, ?, ?)",
                     place + QVariantList{QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact))});
    }
}

} // namespace

QString namesToJson(const QStringList& names) {
    return QString::fromUtf8(QJsonDocument(QJsonArray::fromStringList(names)).toJson(QJsonDocument::Compact));
}

void writeRows(Database& database, const QDir& folder, const ProjectChange& change) {
    if (change.scheme) {
        writeScheme(database, *change.scheme);
    }
    for (const auto& [id, video] : change.videos) {
        database.run("INSERT INTO video VALUES (?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET path = excluded.path, "
                     "absolute_path = excluded.absolute_path, kind = excluded.kind, removed = excluded.removed",
                     {id, folder.relativeFilePath(video.path), video.path,
                      QString(video.isImageFolder ? "images" : "video"), video.removed});
    }
    for (const auto& [key, frame] : change.frames) {
        writeFrame(database, key.first, key.second, frame);
    }
    for (const auto& [video, queue] : change.suggestions) {
        database.run("DELETE FROM suggestion WHERE video = ?", {video});
        for (int position = 0; const auto& [place, reason] : queue) {
            database.run("INSERT INTO suggestion VALUES (?, ?, ?, ?, ?)",
                         {video, position++, sqlInteger(place.frame), place.image, reason});
        }
    }
    for (const auto& [id, run] : change.runs) {
        writeRun(database, run);
    }
    for (const auto& [key, present] : change.bouts) {
        writeBout(database, key.first, key.second, present);
    }
    for (const auto& [key, json] : change.documents) {
        writeDocument(database, key, json);
    }
}

} // namespace pugmark
