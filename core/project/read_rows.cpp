#include "core/project/rows.h"

#include "core/project/database.h"
#include "core/video/video_reader.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace pugmark {
namespace {

bool isIndex(std::int64_t index, std::int64_t size) {
    return index >= 0 && index < size;
}

class RowReader {
public:
    RowReader(Database& database, const QDir& folder) : m_database(database), m_folder(folder) {}

    ProjectContents read() {
        readScheme();
        readVideos();
        readLabels();
        readRuns();
        if (m_database.number("PRAGMA user_version") >= 2) {
            readBouts();
            readDocuments();
        }
        return std::move(m_contents);
    }

private:
    using Row = const QSqlQuery&;

    void select(const char* table, const char* columns, const char* order, const std::function<void(Row)>& use) {
        m_table = table;
        m_database.forEachRow(QStringLiteral("SELECT %1 FROM %2 ORDER BY %3").arg(columns, table, order), {}, use);
    }

    void require(bool sound) const {
        if (!sound) {
            throw m_database.damaged(Text::tr("the table “%1” has an impossible value").arg(m_table));
        }
    }

    int indexOfId(const std::vector<int>& ids, const QVariant& id) const {
        const auto found = std::ranges::find(ids, id.toInt());
        require(found != ids.end());
        return static_cast<int>(found - ids.begin());
    }

    /// From the first three columns.
    std::pair<VideoId, Place> placeIn(Row row) const {
        const auto video = m_contents.videos.find(row.value(0).toInt());
        const Place place{row.value(1).toLongLong(), row.value(2).toString()};
        require(video != m_contents.videos.end() && place.frame >= 0 &&
                video->second.isImageFolder != place.image.isEmpty() && !place.image.contains(u'/'));
        return {video->first, place};
    }

    void readScheme() {
        LabelScheme& scheme = m_contents.scheme;
        select("project", "scorer", "id", [&](Row row) { scheme.scorer = row.value(0).toString(); });
        select("point", "id, name", "position", [&](Row row) {
            scheme.pointIds.push_back(row.value(0).toInt());
            scheme.skeleton.keypoints << row.value(1).toString();
        });
        select("individual", "id, name", "position", [&](Row row) {
            scheme.individualIds.push_back(row.value(0).toInt());
            scheme.individuals << row.value(1).toString();
        });
        select("point_pair", "kind, first, second", "kind, position", [&](Row row) {
            const QString kind = row.value(0).toString();
            require(kind == u"link" || kind == u"mirror");
            (kind == u"link" ? scheme.skeleton.links : scheme.skeleton.mirrorPairs)
                .emplace_back(indexOfId(scheme.pointIds, row.value(1)), indexOfId(scheme.pointIds, row.value(2)));
        });
        try {
            scheme.check();
        } catch (const Error&) {
            throw m_database.damaged(Text::tr("its skeleton or individuals are impossible"));
        }
    }

    void readVideos() {
        select("video", "id, path, absolute_path, kind, removed", "id", [&](Row row) {
            const VideoId id = row.value(0).toInt();
            const QString relative = QDir::cleanPath(m_folder.absoluteFilePath(row.value(1).toString()));
            const QString absolute = row.value(2).toString();
            const QString kind = row.value(3).toString();
            require(id > 0 && (kind == u"video" || kind == u"images"));
            const bool leftBehind = !QFileInfo::exists(relative) && QFileInfo::exists(absolute);
            m_contents.videos[id] = {id, leftBehind ? absolute : relative, kind == u"images", row.value(4).toBool()};
        });
    }

    void readLabels() {
        const LabelScheme& scheme = m_contents.scheme;
        select(
            "label", "video, frame, image, individual, point, x, y, visibility", "video, frame, image", [&](Row row) {
                const auto [video, place] = placeIn(row);
                const int individual = scheme.individualIds[indexOfId(scheme.individualIds, row.value(3))];
                const int id = scheme.pointIds[indexOfId(scheme.pointIds, row.value(4))];
                const int flag = row.value(7).toInt();
                StoredPoint point;
                if (flag != static_cast<int>(Visibility::Undefined)) {
                    bool hasX = false;
                    bool hasY = false;
                    point = {row.value(5).toFloat(&hasX), row.value(6).toFloat(&hasY), static_cast<Visibility>(flag)};
                    require((flag == 1 || flag == 2) && hasX && hasY && std::isfinite(point.x) &&
                            std::isfinite(point.y));
                }
                m_contents.frames[video][place].animals[individual][id] = point;
            });
        select("listed_frame", "video, frame, image", "video", [&](Row row) {
            const auto [video, place] = placeIn(row);
            m_contents.frames[video][place].listed = true;
        });
        select("suggestion", "video, frame, image, reason", "video, position", [&](Row row) {
            const auto [video, place] = placeIn(row);
            m_contents.suggestions[video].push_back({place, row.value(3).toString()});
        });
    }

    Skeleton skeletonFromJson(const QString& json) const {
        const QJsonObject object = QJsonDocument::fromJson(json.toUtf8()).object();
        require(object["points"].isArray());
        Skeleton skeleton;
        skeleton.keypoints = object["points"].toVariant().toStringList();
        const auto readPairs = [&](const char* key, std::vector<std::pair<int, int>>& pairs) {
            const QJsonArray all = object[key].toArray();
            for (const QJsonValue pair : all) {
                const auto& [first, second] = pairs.emplace_back(pair[0].toInt(-1), pair[1].toInt(-1));
                require(isIndex(first, skeleton.size()) && isIndex(second, skeleton.size()));
            }
        };
        readPairs("links", skeleton.links);
        readPairs("mirrors", skeleton.mirrorPairs);
        return skeleton;
    }

    void readRuns() {
        select("run", "id, video, source, scorer, skeleton, individuals, first_frame, frame_count, removed", "id",
               [&](Row row) {
                   PredictionRun run{.id = row.value(0).toInt(),
                                     .video = row.value(1).toInt(),
                                     .source = row.value(2).toString(),
                                     .scorer = row.value(3).toString(),
                                     .skeleton = skeletonFromJson(row.value(4).toString()),
                                     .individuals = namesFromJson(row.value(5).toString()),
                                     .firstFrame = row.value(6).toLongLong(),
                                     .frameCount = row.value(7).toLongLong(),
                                     .removed = row.value(8).toBool()};
                   require(run.id > 0 && m_contents.videos.contains(run.video) &&
                           isIndex(run.firstFrame, kMaxVideoFrames + 1) &&
                           isIndex(run.frameCount, kMaxVideoFrames + 1));
                   m_contents.runs.emplace(row.value(0).toInt(), std::move(run));
               });
        select("run_swap", "run, frame, first, second", "run, position", [&](Row row) {
            const auto run = m_contents.runs.find(row.value(0).toInt());
            require(run != m_contents.runs.end());
            const IdentitySwap swap{row.value(1).toLongLong(), row.value(2).toInt(), row.value(3).toInt()};
            const auto count = run->second.individuals.size();
            require(isIndex(swap.first, count) && isIndex(swap.second, count) && swap.first != swap.second);
            run->second.swaps.push_back(swap);
        });
    }

    void readBouts() {
        const char* columns = "video, source, rater, behavior, animal, first_frame, frame_count, partner";
        select("bout", columns, "video", [&](Row row) {
            const VideoId video = row.value(0).toInt();
            const QString sourceName = row.value(1).toString();
            const auto source = std::ranges::find_if(
                kBoutSourceNames, [&](const char* name) { return sourceName == QLatin1StringView(name); });
            const QString behavior = row.value(3).toString();
            const std::int64_t start = row.value(5).toLongLong();
            const std::int64_t count = row.value(6).toLongLong();
            require(m_contents.videos.contains(video) && source != kBoutSourceNames.end() && !behavior.isEmpty() &&
                    isIndex(start, kMaxVideoFrames) && count > 0 && count <= kMaxVideoFrames - start);
            m_contents.bouts[video].insert({static_cast<BoutSource>(source - kBoutSourceNames.begin()),
                                            row.value(2).toString(), behavior, row.value(4).toString(), start,
                                            start + count, row.value(7).toString()});
        });
    }

    void readDocuments() {
        const auto keep = [&](VideoId video, Row row) {
            const QJsonObject json = QJsonDocument::fromJson(row.value(1).toString().toUtf8()).object();
            require(!json.isEmpty());
            m_contents.documents[{video, row.value(0).toString()}] = json;
        };
        select("project_document", "name, json", "name", [&](Row row) { keep(kWholeProject, row); });
        select("video_document", "name, json, video", "video, name", [&](Row row) {
            require(m_contents.videos.contains(row.value(2).toInt()));
            keep(row.value(2).toInt(), row);
        });
    }

    Database& m_database;
    const QDir& m_folder;
    const char* m_table = "";
    ProjectContents m_contents;
};

} // namespace

QStringList namesFromJson(const QString& json) {
    return QJsonDocument::fromJson(json.toUtf8()).toVariant().toStringList();
}

ProjectContents readRows(Database& database, const QDir& folder) {
    return RowReader(database, folder).read();
}

} // namespace pugmark
