-- A project as format 2 stores it. Every later version must open it, so it never changes.
PRAGMA application_id = 1349871437;
PRAGMA user_version = 2;
CREATE TABLE project (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  revision INTEGER NOT NULL,
  scorer TEXT NOT NULL);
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
  PRIMARY KEY (run, first_frame));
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
  PRIMARY KEY (video, name));
INSERT INTO project VALUES (1, 12, 'Zoë');
INSERT INTO video VALUES (1, 'videos/day 1.mp4', '/old/videos/day 1.mp4', 'video', 0), (2, 'frames', '/old/frames', 'images', 0);
INSERT INTO point VALUES (7, 1, 'right ear'), (3, 0, 'left ear'), (4, 2, 'tail');
INSERT INTO point_pair VALUES ('link', 0, 3, 4), ('mirror', 0, 3, 7);
INSERT INTO individual VALUES (5, 0, 'resident');
INSERT INTO label VALUES (1, 40, '', 5, 3, 10.5, 20.25, 2), (1, 40, '', 5, 7, -3, 4, 1), (2, 0, 'img2.png', 5, 4, NULL, NULL, -1), (2, 0, 'img2.png', 5, 3, 1, 2, 2);
INSERT INTO listed_frame VALUES (2, 0, 'img3.png');
INSERT INTO suggestion VALUES (1, 0, 90, '', 'Jump');
INSERT INTO run VALUES (1, 1, 'day 1.h5', 'network', '{"links":[],"mirrors":[],"points":["nose"]}', '["a","b"]', 10, 2, 0);
INSERT INTO run_swap VALUES (1, 0, 11, 0, 1);
INSERT INTO run_chunk VALUES (1, 10, 2, '[]', 12880707584, x'0000803f000000400000003f00004040000080400000803e0000a0400000c0400000803f0000e040000000410000403f');
INSERT INTO video VALUES (3, 'day 2.csv', '/old/day 2.csv', 'video', 0);
INSERT INTO bout VALUES (1, 'person', 'Zoë', 'rearing', 'a', 'b', 10, 5), (1, 'classifier', 'Classifier', 'rearing', 'a', '', 11, 5), (3, 'posture_map', 'Posture map', 'grooming', '', '', 0, 1);
INSERT INTO project_document VALUES ('behaviors', '{"behaviors":[{"key":"R","name":"rearing"}],"version":1}');
INSERT INTO video_document VALUES (3, 'example', '{"pixels":12.5}')
