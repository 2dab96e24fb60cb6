#pragma once

#include "core/base/job_control.h"
#include "core/body/body_model.h"

#include <span>

namespace pugmark {

/// A body model's poses for some animals over consecutive frames, in the calibration's world and units.
class BodyFit {
public:
    BodyFit() = default;
    BodyFit(BodyModel model, QStringList individuals, std::int64_t firstFrame = 0);

    const BodyModel& model() const { return m_model; }
    const QStringList& individuals() const { return m_individuals; }
    int individualCount() const { return static_cast<int>(m_individuals.size()); }
    std::int64_t firstFrame() const { return m_firstFrame; }
    std::int64_t endFrame() const { return m_firstFrame + m_frameCount; }
    std::int64_t frameCount() const { return m_frameCount; }
    bool contains(std::int64_t frame) const { return frame >= firstFrame() && frame < endFrame(); }

    /// Adds the next frame: one pose for each individual, present or not.
    void append(std::span<const BodyPose> poses);
    /// Not present() where the animal was not found, or outside the frames. Give it to posedVertices().
    BodyPose pose(std::int64_t frame, int individual) const;

private:
    friend void writeBodyFit(const QString& path, const BodyFit& fit);
    friend BodyFit readBodyFit(const QString& path);

    /// Translation, scale, rotations and bone lengths.
    std::size_t poseWidth() const { return 4 + 4 * m_model.joints.size(); }

    BodyModel m_model;
    QStringList m_individuals;
    std::int64_t m_firstFrame = 0;
    std::int64_t m_frameCount = 0;
    std::vector<float> m_values; ///< NaN for an absent animal.
};

/// Where the fitted poses go that belong to the 3D table `csvPath`: "run.csv" gives "run_body.h5".
QString bodyFitPath(const QString& csvPath);

/// A versioned HDF5 file that holds the model too, so that it needs no other. Both throw Error.
void writeBodyFit(const QString& path, const BodyFit& fit);
BodyFit readBodyFit(const QString& path);
/// Whether it is such a file, of any version.
bool isBodyFitFile(const QString& path);

/// Writes "frame000123.obj" for each frame, with one object for each animal, into `folder`, which must be absent or
/// empty and appears only when whole. Throws Error, also if stopped.
void writeObjSequence(const QString& folder, const BodyFit& fit, const JobControl& control = {});

} // namespace pugmark
