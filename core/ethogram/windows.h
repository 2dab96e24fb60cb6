#pragma once

// How a classifier reads features: as means over stretches of time round each frame.

#include "core/ethogram/classifier.h"
#include "core/ethogram/standardiser.h"

namespace pugmark {

/// The stretches that the network sees, relative to the frame, in a recording of `fps`. For Sturman's features they
/// are the 31 frames. For the general ones the 31 frames are pooled into five, and three wider stretches are added.
std::vector<Bout> windowStretches(const Classifier& classifier, double fps);

/// Running sums of a table without NaN, which give any stretch's mean in constant time.
class WindowReader {
public:
    WindowReader(const FeatureTable& table, std::vector<Bout> stretches);

    /// Of what read() writes.
    int size() const { return m_width * static_cast<int>(m_stretches.size()); }
    /// The mean row of each stretch round the frame `index`. Stretches are held within the table.
    void read(std::int64_t index, float* means) const;

private:
    /// Sums start afresh every so many frames, so that floats stay exact enough however long the recording.
    static constexpr std::int64_t kBlock = 256;

    int m_width;
    std::int64_t m_frames;
    std::vector<Bout> m_stretches;
    std::vector<float> m_withinBlock;
    std::vector<double> m_beforeBlock;
};

/// The features of one animal or of the group, Sturman's z-scored within the recording as theirs were.
FeatureTable classifierFeatures(const Classifier& classifier, const TrackedRecording& recording, int individual);

FeatureTable standardisedTable(const FeatureTable& table, const Standardiser& standardiser);
/// The classifier's own, which it keeps among its weights.
Standardiser standardiserOf(const Classifier& classifier);
void storeStandardiser(Classifier& classifier, const Standardiser& standardiser);

/// Appends `count` rows from `first` on, the nearest standing in for those beyond either end.
void appendRows(const FeatureTable& table, std::int64_t first, std::int64_t count, std::vector<float>& rows);
/// What the network's windows are taken from: the standardised features, or their embedding.
FeatureTable networkRows(const Classifier& classifier, const FeatureTable& features);

/// How many the network has: the behaviours, and then "none" if there is that.
int classCount(const Classifier& classifier);
/// For each frame, an index into the behaviours, or their number for none. Empty if stopped.
std::vector<int> classesOfFrames(const Classifier& classifier, const FeatureTable& features, double fps,
                                 const JobControl& control);
/// Appends a row for each behaviour.
void addClassRows(Ethogram& ethogram, const Classifier& classifier, std::span<const int> classes,
                  std::int64_t firstFrame, const QString& subject, const Bouts& unknown);
/// One without rows, over all frames of the recording.
Ethogram classifierEthogram(const Classifier& classifier, const TrackedRecording& recording);

} // namespace pugmark
