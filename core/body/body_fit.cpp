#include "core/body/body_fit.h"

#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/formats/names.h"
#include "core/formats/pictures.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace pugmark {
namespace {

template <typename Number>
void appendObjLine(QByteArray& text, char kind, const cv::Vec<Number, 3>& numbers) {
    text += kind;
    for (const Number number : numbers.val) {
        std::array<char, 32> digits{' '};
        text.append(digits.data(),
                    std::to_chars(digits.data() + 1, digits.data() + digits.size(), number).ptr - digits.data());
    }
    text += '\n';
}

} // namespace

BodyFit::BodyFit(BodyModel model, QStringList individuals, std::int64_t firstFrame)
    : m_model(std::move(model)), m_individuals(std::move(individuals)), m_firstFrame(firstFrame) {}

void BodyFit::append(std::span<const BodyPose> poses) {
    PUGMARK_CHECK(std::ssize(poses) == individualCount());
    const auto add = [&](double value) { m_values.push_back(static_cast<float>(value)); };
    for (const BodyPose& pose : poses) {
        if (!pose.present()) {
            m_values.insert(m_values.end(), poseWidth(), std::nanf(""));
            continue;
        }
        PUGMARK_CHECK(pose.rotations.size() == m_model.joints.size());
        std::ranges::for_each(pose.translation.val, add);
        add(pose.scale);
        for (const cv::Vec3d& rotation : pose.rotations) {
            std::ranges::for_each(rotation.val, add);
        }
        for (std::size_t joint = 0; joint < pose.rotations.size(); ++joint) {
            add(pose.boneLengths.empty() ? 1 : pose.boneLengths[joint]);
        }
    }
    ++m_frameCount;
}

BodyPose BodyFit::pose(std::int64_t frame, int individual) const {
    if (!contains(frame) || individual < 0 || individual >= individualCount()) {
        return {};
    }
    const std::span values = std::span(m_values).subspan(
        ((frame - m_firstFrame) * individualCount() + individual) * poseWidth(), poseWidth());
    if (!std::ranges::all_of(values, [](float value) { return std::isfinite(value); })) {
        return {};
    }
    BodyPose pose{{values[0], values[1], values[2]}, values[3]};
    const std::size_t joints = m_model.joints.size();
    for (std::size_t joint = 0; joint < joints; ++joint) {
        pose.rotations.emplace_back(values[4 + 3 * joint], values[5 + 3 * joint], values[6 + 3 * joint]);
        pose.boneLengths.push_back(values[4 + 3 * joints + joint]);
    }
    return pose;
}

QString bodyFitPath(const QString& csvPath) {
    return (csvPath.endsWith(".csv", Qt::CaseInsensitive) ? csvPath.chopped(4) : csvPath) + "_body.h5";
}

void writeObjSequence(const QString& folder, const BodyFit& fit, const JobControl& control) {
    AtomicFolder target(folder);
    const BodyMesh& mesh = fit.model().mesh;
    for (std::int64_t frame = fit.firstFrame(); frame < fit.endFrame(); ++frame) {
        stopIfAsked(control, folder);
        control.progress(Text::tr("Writing meshes"), frame - fit.firstFrame(), fit.frameCount());
        QByteArray text = "# Pugmark, frame " + QByteArray::number(qint64{frame}) + '\n';
        int firstVertex = 1;
        for (int individual = 0; individual < fit.individualCount(); ++individual) {
            const std::vector<cv::Vec3f> vertices = posedVertices(fit.model(), mesh, fit.pose(frame, individual));
            if (vertices.empty()) {
                continue;
            }
            text += "o " + safeFileName(fit.individuals()[individual], "animal").replace(' ', '_').toUtf8() + '\n';
            for (const cv::Vec3f& vertex : vertices) {
                appendObjLine(text, 'v', vertex);
            }
            for (const cv::Vec3i& face : mesh.faces) {
                appendObjLine(text, 'f', cv::Vec3i(face + cv::Vec3i::all(firstVertex)));
            }
            firstVertex += static_cast<int>(vertices.size());
        }
        writeFile(target.filePath(QStringLiteral("frame%1.obj").arg(qint64{frame}, 6, 10, QLatin1Char('0'))), text);
    }
    target.commit();
}

} // namespace pugmark
