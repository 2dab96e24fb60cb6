#include "core/project/schema.h"

#include "core/project/database.h"

#include <array>

namespace pugmark {
namespace {

constexpr auto kVersion1 = R"(
CREATE TABLE project (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  revision INTEGER NOT NULL,
  scorer TEXT NOT NULL);
INSERT INTO project VALUES (1, 0, '');
CREATE TABLE video (
  id INTEGER PRIMARY KEY,
  path TEXT NOT NULL,
  absolute_path TEXT NOT NULL,
  kind TEXT NOT NULL,
  removed INTEGER NOT NULL);
CREATE TABLE point (
  id INTEGER PRIMARY KEY,
  position INTEGER NOT NULL,
  name TEXT NOT NULL);
CREATE TABLE point_pair (
  kind TEXT NOT NULL,
  position INTEGER NOT NULL,
  first INTEGER NOT NULL REFERENCES point,
  second INTEGER NOT NULL REFERENCES point,
  PRIMARY KEY (kind, position)) WITHOUT ROWID;
CREATE TABLE individual (
  id INTEGER PRIMARY KEY,
  position INTEGER NOT NULL,
  name TEXT NOT NULL);
CREATE TABLE label (
  video INTEGER NOT NULL REFERENCES video ON DELETE CASCADE,
  frame INTEGER NOT NULL,
  image TEXT NOT NULL,
  individual INTEGER NOT NULL REFERENCES individual DEFERRABLE INITIALLY DEFERRED,
  point INTEGER NOT NULL REFERENCES point DEFERRABLE INITIALLY DEFERRED,
  x REAL,
  y REAL,
  visibility INTEGER NOT NULL,
  PRIMARY KEY (video, frame, image, individual, point)) WITHOUT ROWID;
CREATE TABLE listed_frame (
  video INTEGER NOT NULL REFERENCES video ON DELETE CASCADE,
  frame INTEGER NOT NULL,
  image TEXT NOT NULL,
  PRIMARY KEY (video, frame, image)) WITHOUT ROWID;
CREATE TABLE suggestion (
  video INTEGER NOT NULL REFERENCES video ON DELETE CASCADE,
  position INTEGER NOT NULL,
  frame INTEGER NOT NULL,
  image TEXT NOT NULL,
  reason TEXT NOT NULL,
  PRIMARY KEY (video, position)) WITHOUT ROWID;
CREATE TABLE run (
  id INTEGER PRIMARY KEY,
  video INTEGER NOT NULL REFERENCES video ON DELETE CASCADE,
  source TEXT NOT NULL,
  scorer TEXT NOT NULL,
  skeleton TEXT NOT NULL,
  individuals TEXT NOT NULL,
  first_frame INTEGER NOT NULL,
  frame_count INTEGER NOT NULL,
  removed INTEGER NOT NULL);
CREATE TABLE run_swap (
  run INTEGER NOT NULL REFERENCES run ON DELETE CASCADE,
  position INTEGER NOT NULL,
  frame INTEGER NOT NULL,
  first INTEGER NOT NULL,
  second INTEGER NOT NULL,
  PRIMARY KEY (run, position)) WITHOUT ROWID;
CREATE TABLE run_chunk (
  run INTEGER NOT NULL REFERENCES run ON DELETE CASCADE,
  first_frame INTEGER NOT NULL,
  frame_count INTEGER NOT NULL,
  images TEXT NOT NULL,
  checksum INTEGER NOT NULL,
  poses BLOB NOT NULL,
  PRIMARY KEY (run, first_frame))
)";

constexpr auto kVersion2 = R"(
CREATE TABLE bout (
  video INTEGER NOT NULL REFERENCES video ON DELETE CASCADE,
  source TEXT NOT NULL,
  rater TEXT NOT NULL,
  behavior TEXT NOT NULL,
  animal TEXT NOT NULL,
  partner TEXT NOT NULL,
  first_frame INTEGER NOT NULL,
  frame_count INTEGER NOT NULL,
  PRIMARY KEY (video, source, rater, behavior, animal, partner, first_frame, frame_count)) WITHOUT ROWID;
CREATE TABLE project_document (
  name TEXT NOT NULL PRIMARY KEY,
  json TEXT NOT NULL);
CREATE TABLE video_document (
  video INTEGER NOT NULL REFERENCES video ON DELETE CASCADE,
  name TEXT NOT NULL,
  json TEXT NOT NULL,
  PRIMARY KEY (video, name))
)";

/// Script i takes a file from version i to i + 1, with semicolons only between statements. A released script never
/// changes: append another.
constexpr std::array kMigrations{kVersion1, kVersion2};

} // namespace

void migrateSchema(Database& database) {
    for (auto version = database.number("PRAGMA user_version"); version < std::ssize(kMigrations); ++version) {
        for (const QString& statement : QString(kMigrations.at(version)).split(u';')) {
            database.run(statement.trimmed());
        }
    }
    database.run(QStringLiteral("PRAGMA application_id = %1").arg(kProjectApplicationId));
    database.run(QStringLiteral("PRAGMA user_version = %1").arg(kMigrations.size()));
}

bool hasPresentSchema(Database& database) {
    const std::int64_t version = database.number("PRAGMA user_version");
    if (version > std::ssize(kMigrations)) {
        throw Error(database.shownPath(),
                    Text::tr("a newer Pugmark made this project (format %1; this one reads up to %2). Update Pugmark.")
                        .arg(version)
                        .arg(kMigrations.size()));
    }
    // A view or a trigger could make a statement run for ever.
    if (version < 1 || database.number("SELECT count(*) FROM sqlite_master WHERE type IN ('view', 'trigger')") > 0) {
        throw database.damaged(Text::tr("its tables are not Pugmark's"));
    }
    return version == std::ssize(kMigrations);
}

} // namespace pugmark
