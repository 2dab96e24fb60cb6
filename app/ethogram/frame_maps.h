#pragma once

// Embeddings and posture maps of several recordings, as ethograms and as tables.

#include "core/ethogram/features.h"
#include "core/ethogram/postures.h"

namespace pugmark {

/// A table for each animal of each recording.
struct AnimalTables {
    struct Owner {
        QString recording;
        QString subject;
        double fps = 0;        ///< 0 if unknown.
        double workingFps = 0; ///< See TrackedRecording.
    };

    /// Add one recording's animals in a row. `individual` may be kWholeGroup.
    void add(const TrackedRecording& recording, int individual, FeatureTable table);

    std::vector<Owner> owners;
    std::vector<FeatureTable> tables;
};

/// One for each recording of a map that was made from `animals`. See postureRows() for `names`.
std::vector<Ethogram> postureEthograms(const PostureMap& map, const AnimalTables& animals, const QStringList& names,
                                       double minSeconds);

// Both write a row for each frame, with recording, subject, frame, x and y. They throw Error.

/// Then the region, counted from 1. Of `animals`, only the owners are read.
void writePosturePlaces(const QString& path, const PostureMap& map, const AnimalTables& animals);
/// Then the tables' own columns, whose first principal components x and y are.
void writeEmbeddings(const QString& path, const AnimalTables& animals);

} // namespace pugmark
