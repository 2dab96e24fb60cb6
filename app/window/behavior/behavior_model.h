#pragma once

#include "app/window/behavior/latest_work.h"
#include "app/window/session/workbench.h"
#include "core/analysis/behavior_settings.h"

namespace pugmark {

/// The video on show, ready to be measured. It never changes, so any thread may keep and read it.
struct BehaviorData {
    QString name;
    std::shared_ptr<const Tracks> raw;      ///< A copy, which later identity swaps leave alone.
    std::shared_ptr<const Tracks> filtered; ///< With settings.filters.
    BehaviorSettings settings;
    double videoFps = 0; ///< 0 without a video.
    Units units;
    BodyRoles roles;
};

using BehaviorDataPointer = std::shared_ptr<const BehaviorData>;

/// What the views of the Behavior workspace share: the settings of the video on show, which live in the project, and
/// its filtered tracks, which are made off the window's thread. It has no widgets.
class BehaviorModel : public QObject {
    Q_OBJECT
public:
    explicit BehaviorModel(Workbench& bench);

    Workbench& bench() const { return m_bench; }
    Session& session() const { return m_bench.session; }

    /// Of the video on show, at once; data() follows a moment later.
    const BehaviorSettings& settings() const { return m_settings; }
    /// One undo step named `text`. The video joins the project if need be. A refusal is reported and returns false;
    /// settingsChanged() is then emitted too, so that controls go back.
    bool editSettings(const QString& text, const std::function<void(BehaviorSettings&)>& change,
                      ProjectDocument::Merge merge = ProjectDocument::Merge::No);
    /// 0 without a video.
    double videoFps() const;

    /// Null while there is nothing to measure; absence() then says why, for the user to read.
    const BehaviorDataPointer& data() const { return m_data; }
    const QString& absence() const { return m_absence; }
    /// Whether newer data is being made.
    bool busy() const { return m_work.busy(); }

    /// The individual that the user chose, for views that show one. It is valid in data().
    int animal() const { return m_animal; }
    void setAnimal(int animal);

    /// While it is not active, as when the workspace is hidden, nothing is computed. It starts active.
    void setActive(bool active);

Q_SIGNALS:
    void settingsChanged();
    /// data(), absence() or animal().
    void dataChanged();

private:
    void readSettings();
    void follow();
    void withhold(const QString& absence);
    void publish(const BehaviorDataPointer& data);

    Workbench& m_bench;
    LatestWork m_work;
    BehaviorSettings m_settings;
    QString m_settingsProblem;
    BehaviorDataPointer m_data;
    QString m_absence;
    std::weak_ptr<Tracks> m_source; ///< What data() is, or is being, made of.
    double m_sourceFps = 0;
    BehaviorSettings m_sourceSettings;
    int m_animal = 0;
    bool m_active = true;
};

} // namespace pugmark
