#pragma once

#include "app/window/behavior/behavior_view.h"
#include "app/window/ethogram/score_keys.h"
#include "core/ethogram/rules.h"

class QComboBox;
class QLabel;

namespace pugmark {

class FigureView;
class MeasureTable;
class RulePanel;
class SaveFigureButton;
class ScorePanel;
class TabbedPages;

/// The raster of the video on show with its summaries, scoring by hand, and the rules.
class EthogramView : public BehaviorView {
    Q_OBJECT
public:
    explicit EthogramView(BehaviorModel& model);
    /// A field that loses the focus still edits, so the inspector goes before the members.
    ~EthogramView() override { delete inspector(); }

    bool showsOneAnimal() const override { return false; } // It has a choice of its own, which includes all.
    bool worksWithoutPoses() const override { return true; }

protected:
    void refresh() override;

private:
    enum Page { RasterPage, TablePage, BudgetPage, LengthsPage, TransitionsPage, AgreementPage };

    void buildPanel();
    QWidget* makeFileTools();
    void buildInspector();
    void applyRulesIfChanged();
    /// Why rules were left out, or what they had to assume.
    void showWarnings(const QStringList& warnings);
    void showAnimals();
    void showRaster();
    void showSummary();
    /// Empty for all.
    QString animal() const;
    /// The chosen animal's rows, and those of the animals together.
    Ethogram ofAnimal(Ethogram ethogram) const;

    ScoreBook m_book;
    ScoreKeys m_keys;
    LatestWork m_work;
    std::vector<Ethogram> m_ethograms; ///< The stored ones, those found in 3D, then that of the rules.
    std::optional<Ethogram> m_ruled;
    std::weak_ptr<const BehaviorData> m_ruledData; ///< What `m_ruled` is, or is being, made of.
    QJsonObject m_ruledJson;
    std::weak_ptr<const Tracks> m_ruledTracks;

    EthogramRaster* m_raster;
    TabbedPages* m_pages;
    MeasureTable* m_table;
    QLabel* m_warnings;
    SaveFigureButton* m_save = nullptr;
    QComboBox* m_source;
    QComboBox* m_other;
    QComboBox* m_animal;
    std::array<FigureView*, 5> m_figures{}; ///< Budget, lengths, transitions, agreement and confusion.
    ScorePanel* m_scorePanel;
    RulePanel* m_rulePanel;
};

} // namespace pugmark
