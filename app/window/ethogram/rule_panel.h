#pragma once

#include "app/window/ethogram/score_book.h"
#include "core/ethogram/rules.h"

#include <QWidget>

class QFormLayout;
class QListWidget;
class QMenu;

namespace pugmark {

/// The inspector's page that edits the project's rules.
class RulePanel : public QWidget {
    Q_OBJECT
public:
    RulePanel(ScoreBook& book, BehaviorModel& model);

    void refresh();

private:
    /// What the editor was built for.
    struct Shape {
        int index = -1;
        Rule rule; ///< Without its numbers.
        QStringList zones;
        QStringList points;
        bool hasScale = false;

        bool operator==(const Shape&) const = default;
    };

    void editRules(const QString& text, const std::function<void(std::vector<Rule>&)>& alter, bool merge = false);
    /// Of the chosen rule.
    void editRule(const QString& text, const std::function<void(Rule&)>& alter, bool merge = false);
    void fillAddMenu(QMenu& menu);
    void fillMoreMenu(QMenu& menu);
    void showRule();
    void addNumbers(QFormLayout& form, const Rule& rule);
    void addChoices(QFormLayout& form, const Rule& rule);
    void setUnit(RuleUnit unit);

    ScoreBook& m_book;
    BehaviorModel& m_model;
    RuleSet m_rules;
    QListWidget* m_list;
    QWidget* m_editor = nullptr;
    std::optional<Shape> m_shape;
};

} // namespace pugmark
