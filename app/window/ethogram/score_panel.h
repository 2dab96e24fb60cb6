#pragma once

#include "app/window/ethogram/score_keys.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QMenu;
class QPushButton;
class QVBoxLayout;

namespace pugmark {

/// The inspector's page for scoring by hand: the behaviours with their keys, the rater, and how much was watched.
class ScorePanel : public QWidget {
    Q_OBJECT
public:
    ScorePanel(ScoreBook& book, ScoreKeys& keys);

    /// `ethograms` are the stored ones of the video on show.
    void refresh(const std::vector<Ethogram>& ethograms);

protected:
    bool eventFilter(QObject* target, QEvent* event) override;

private:
    QWidget* makeBehaviorRow(const ScoredBehavior& behavior, int index);
    QWidget* makeWatchedPart();
    void fillBehaviorMenu(QMenu& menu, const QString& behavior);
    void fillRaterMenu(QMenu& menu);
    /// Borrows the field for a name. Enter hands it to `accept`, and Escape gives the field back.
    void askName(const QString& prompt, const QString& present, std::function<bool(const QString&)> accept);
    void askForBehavior();
    void showOpenBouts();

    ScoreBook& m_book;
    ScoreKeys& m_keys;
    QLabel* m_hint;
    QVBoxLayout* m_rows;
    QLineEdit* m_name;
    QComboBox* m_rater;
    QWidget* m_details; ///< Hidden until there is a behaviour.
    QLabel* m_watched = nullptr;
    std::vector<ScoredBehavior> m_behaviors;
    std::vector<QPushButton*> m_pads; ///< One for each behaviour.
    std::function<bool(const QString&)> m_accept;
};

} // namespace pugmark
