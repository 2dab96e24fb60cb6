#pragma once

#include "app/window/behavior/behavior_view.h"
#include "app/window/ethogram/example_player.h"
#include "app/window/ethogram/video_task.h"
#include "core/ethogram/postures.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace pugmark {

class FigureView;
class RowList;

/// The posture map: a click plays examples of a region, and a name turns it into a behaviour of every mapped video.
/// The names and their bouts are in the project. The map is not, but the same videos give the same map again.
class PostureView : public BehaviorView {
    Q_OBJECT
public:
    explicit PostureView(BehaviorModel& model);
    /// A field that loses the focus still edits, so the inspector goes before the members.
    ~PostureView() override { delete inspector(); }

    bool showsOneAnimal() const override { return false; }

    /// One animal of one video: a table of the map.
    struct Member {
        VideoPointer video;
        QString subject;
        double fps = 0; ///< Never 0.
    };
    struct Mapped {
        PostureMap map;
        std::vector<Member> members;
        QJsonObject settings;
    };

protected:
    void refresh() override;

private:
    void buildInspector();
    void readSettings();
    void makeMap();
    /// One for each region; empty for those that have none.
    QStringList regionNames() const;
    void choose(int region);
    void playExamples();
    void showExample();
    void nameRegion(const QString& name);
    ScoreBook::Results namedBouts(const QStringList& before, const QStringList& names) const;

    ScoreBook m_book;
    VideoTask m_task;
    ExamplePlayer m_player;
    std::optional<Mapped> m_mapped;
    int m_region = -1;
    QStringList m_exampleAnimals; ///< Of the examples that are playing.

    FigureView* m_figure;
    RowList* m_regions;
    QPushButton* m_make;
    QCheckBox* m_allVideos;
    QComboBox* m_grain;
    QLabel* m_hint;
    QLineEdit* m_name;
    QPushButton* m_play;
};

} // namespace pugmark
