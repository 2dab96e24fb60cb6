#pragma once

#include "app/window/review/comparison.h"
#include "app/window/session/video_document.h"

namespace pugmark {

struct Workbench;

/// Runs Review's jobs, keeps what they found, and takes the window to a frame. It has no widgets.
class Reviewer : public QObject {
    Q_OBJECT
public:
    explicit Reviewer(Workbench& bench);
    ~Reviewer() override;

    /// On the project's labels, and then on the video on show from the playhead on; it fills in those three of
    /// `options`. A comparison that is under way is given up. Labels are not measured twice with the same models.
    void start(ComparisonOptions options);
    bool busy() const { return m_job != 0; }
    /// It has no contenders before the first is done.
    const Comparison& comparison() const { return m_comparison; }
    /// Whether labels were edited since it began.
    bool outdated() const { return m_outdated; }

    /// Of the video on show.
    FramePlace placeAt(std::int64_t frame) const;
    ReviewScene sceneAt(std::int64_t frame) const;

    /// Both first open the frame's video if need be.
    void show(const FramePlace& frame);
    /// Opens it in Label, and offers to retrain.
    void fix(const FramePlace& frame);
    /// Asks Train to improve the model under review.
    void retrain();

Q_SIGNALS:
    /// The comparison.
    void changed();
    /// busy() or outdated().
    void stateChanged();
    /// The playhead is at the frame that show() was asked for.
    void arrived();

private:
    void queue(const QString& title, std::function<Comparison(const JobControl&)> work,
               const std::function<void()>& then);
    bool knowsLabels(const ComparisonOptions& options) const;
    void queueVideo();
    QString correctionAdvice(const FramePlace& frame) const;
    void giveUp();
    void goTo(const FramePlace& frame, bool toFix);
    void arriveOnceOpen();

    Workbench& m_bench;
    Comparison m_comparison;
    int m_job = 0;
    int m_round = 0; ///< Results of earlier rounds are dropped.
    int m_edits = 0;
    int m_editsAtStart = 0;
    bool m_outdated = false;
    bool m_modelsChanged = false; ///< Since the labels were measured.
    VideoPointer m_wantedVideo;
    Place m_wantedPlace;
    bool m_toFix = false;
};

} // namespace pugmark
