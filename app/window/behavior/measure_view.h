#pragma once

#include "app/window/behavior/behavior_view.h"
#include "app/window/behavior/measure_table.h"
#include "widgets/figures/figure_view.h"

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QSplitter;

// What the views of plain measures have in common.
namespace pugmark {

/// What a view shows, as plain data.
struct Measured {
    std::vector<Figure> figures; ///< In the order of addFigure(); those left out are empty.
    MeasureRows table;
    MeasureReadout::Lines readout;
    std::function<void()> then; ///< Runs on the window's thread once the rest is shown. May be empty.
};

/// A view of figures and a table side by side, all worked out off the window's thread.
class MeasureView : public BehaviorView {
    Q_OBJECT
public:
    using Work = std::function<Measured(const BehaviorData& data, int animal)>;

    explicit MeasureView(BehaviorModel& model);

    /// Whether newer results are on their way.
    bool busy() const { return m_work.busy(); }

protected:
    /// Brings the controls up to date, and returns what to compute. That runs on another thread, so it must own all
    /// that it reads. In another language it runs again in English, for what is saved. What it throws is shown in place
    /// of the results.
    virtual Work prepare(const BehaviorData& data) = 0;
    void refresh() final;

    /// To the right of what the panel has. With a `stretch` of 0 the caller places it.
    FigureView* addFigure(const QString& objectName, int stretch);
    MeasureTable* addTable(const QString& objectName, int stretch);
    MeasureReadout* readout() const { return m_readout; }
    /// Refreshes the view when the user picks from it.
    QComboBox* makeChoice(const QString& objectName, const QStringList& entries = {});
    /// Makes it the point that the picture marks in white. -1 changes nothing.
    void pointOut(int keypoint);

private:
    void addPane(QWidget* pane, int stretch);
    void present(Bilingual<Measured>& result, const QString& placeholder);

    LatestWork m_work;
    QSplitter* m_panes;
    std::vector<FigureView*> m_figures;
    MeasureTable* m_table = nullptr;
    MeasureReadout* m_readout;
};

/// A form for the inspector, without margins.
QFormLayout* makeSettingsForm(QWidget* parent = nullptr);
/// Reports a value when it is stepped or entered, and not for each digit.
QDoubleSpinBox* makeNumberBox(const QString& objectName, double min, double max, int decimals, const QString& toolTip);
/// Without a signal.
void showNumber(QDoubleSpinBox* box, double value);
/// Keeps the choice if `entries` has it, and else takes `fallback`. Emits no signal.
void listEntries(QComboBox* box, const QStringList& entries, int fallback = 0);

/// "Mean speed" gives "mean_speed".
QString fileWordsOf(const QString& title);
/// The path of the video on show, without its extension and with "_" and `ending`.
QString pathBesideVideo(const Session& session, const QString& ending);
/// Asks for a file like `proposed`, refuses the videos and pose files that are open, and queues `write`.
void saveInBackground(QWidget* parent, Session& session, const QString& title, const QString& proposed,
                      const std::function<void(const QString& path, const JobControl&)>& write);

/// A joint angle of the filtered tracks, named for the user; without values if the skeleton lacks one of its points.
Series angleSeries(const BehaviorData& data, int animal, const JointAngle& angle);
QString angleName(const JointAngle& angle);

} // namespace pugmark
