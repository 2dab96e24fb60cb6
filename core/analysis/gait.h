#pragma once

// Gait from the side, or from below, along the picture's x axis. Frames are numbered as in the video.

#include "core/analysis/point_path.h"

namespace pugmark {

enum class GaitMethod {
    Automatic, ///< Finds the stride period, and the filter that suits it, from the data.
    Paper,     ///< The SuperAnimal paper's, for a horse at 24 fps: 3 Hz, 50 frames apart, 50 cut from each end.
};

/// The way that the animal faces in the picture.
enum class GaitDirection { Automatic, Right, Left };

enum class GaitEvent { Contact, Lift };

/// One change by hand to the events that were found.
struct GaitCorrection {
    QString animal; ///< An individual's name; empty for the first.
    QString limb;
    GaitEvent event = GaitEvent::Contact;
    std::int64_t frame = 0;
    bool added = true; ///< False takes out the event that was found at `frame`.

    bool operator==(const GaitCorrection&) const = default;
};

struct GaitSettings {
    QStringList limbs; ///< Keypoints. Phases are measured against the first. With none, gait is not measured.
    QString reference; ///< A keypoint on the trunk.
    GaitMethod method = GaitMethod::Automatic;
    GaitDirection direction = GaitDirection::Automatic;
    /// Automatic only: points under it are missing. 0 chooses it for each point from its own confidences.
    double minConfidence = 0;
    std::vector<GaitCorrection> corrections;

    /// Record a change by hand, or cancel the opposite one. To move an event, remove it and add another.
    void addEvent(const QString& animal, const QString& limb, GaitEvent event, std::int64_t frame);
    void removeEvent(const QString& animal, const QString& limb, GaitEvent event, std::int64_t frame);

    bool operator==(const GaitSettings&) const = default;
};

/// From one contact to the next, with no gap or pause between them.
struct Stride {
    std::int64_t contact = 0;
    std::int64_t lift = -1; ///< -1 if none was found.
    std::int64_t nextContact = 0;
    double length = kNoValue; ///< Over the ground or the belt, in Units::lengthName().
};

/// A curve over one stride, from contact to contact in 101 steps: the mean of the strides and their spread.
struct StrideCurve {
    QString name;
    QString unit;
    std::vector<double> mean; ///< Empty without strides.
    std::vector<double> deviation;
};

struct LimbGait {
    QString name;
    std::vector<std::int64_t> contacts; ///< In order, corrections included.
    std::vector<std::int64_t> lifts;
    std::vector<Stretch> stances; ///< In frames, from a contact to the next lift: the bars of a footfall diagram.
    std::vector<Stretch> swings;
    std::vector<Stride> strides;
    Series reach;  ///< How far the limb is ahead of the reference. Contacts are near its peaks.
    Series height; ///< How far it is above the reference, in the picture.

    // Means over the strides. The coverage of each is that of `reach`.
    Measure strideLength;
    Measure strideTime;
    Measure stanceTime;
    Measure swingTime;
    Measure cadence;    ///< Strides a second.
    Measure dutyFactor; ///< The share of a stride in stance, from 0 to 1.
    Measure speed;      ///< Stride length over stride time.
    Measure phase;      ///< Of its contacts in the first limb's stride, from 0 to 1; a circular mean.
};

/// Two limbs compared. Symmetry is 100 (first - second) / their mean: 0 % where they are alike.
struct LimbPair {
    int first = 0; ///< Places in Gait::limbs.
    int second = 0;
    Measure phase; ///< Of the second's contacts in the first's stride.
    Measure stanceSymmetry;
    Measure swingSymmetry;
    Measure lengthSymmetry;
};

struct Gait {
    std::vector<LimbGait> limbs;
    std::vector<LimbPair> pairs; ///< Every two limbs.
    int direction = 1;           ///< 1 for facing right, -1 for left; of most strides, if the animal turns round.
    bool treadmill = false;      ///< Whether the ground moved more than the animal did.
    double period = kNoValue;    ///< The typical stride in frames; NaN without any.
};

/// Takes the raw tracks, as it cleans them to suit the stride. Linear in the frames. Throws Error for an unknown
/// point, and for the paper's method without a frame rate above 6.
Gait analyseGait(const Tracks& raw, int individual, const GaitSettings& settings, const Units& units);

/// Any series, such as LimbGait::reach or a joint angle, over a limb's strides.
StrideCurve strideCurve(const Series& series, std::span<const Stride> strides);

/// The limbs and the reference that a skeleton's names suggest; no limbs if it has no paws or hooves.
GaitSettings suggestedGait(const Skeleton& skeleton);

} // namespace pugmark
