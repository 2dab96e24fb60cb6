#pragma once

#include <QPointer>
#include <QWidget>

#include <vector>

namespace pugmark {

struct ShortcutGroup {
    struct Row {
        QString keys; ///< Or a gesture.
        QString effect;
    };

    QString title;
    std::vector<Row> rows;

    /// Those of the actions that have a shortcut, so that the sheet cannot disagree with them.
    static ShortcutGroup of(const QString& title, const QList<QAction*>& actions);
};

/// A card that lists keys and gestures. It lies over `host`, follows its size, and starts hidden. Escape or its button
/// hides it again, and the rest of the window goes on working.
class ShortcutSheet : public QWidget {
    Q_OBJECT
public:
    ShortcutSheet(const std::vector<ShortcutGroup>& groups, QWidget* host);

    void toggle();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void fitHost();

    std::vector<QWidget*> m_groups;
    QWidget* m_content;
    QPointer<QWidget> m_focusBefore;
    int m_columns = 0;
    int m_contentHeight = 0;
};

} // namespace pugmark
