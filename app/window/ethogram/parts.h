#pragma once

#include "core/base/english.h"
#include "core/figure/figure.h"

#include <QBoxLayout>
#include <QStringList>
#include <QWidget>

#include <functional>

class QAbstractButton;
class QButtonGroup;
class QComboBox;
class QListWidget;
class QMenu;

// Small parts that the ethogram's views have in common.
namespace pugmark {

class FigureView;

/// Pages under a row of small buttons, which unlike tabs stand apart from the workspace's own. Tools go at the far end.
class TabbedPages : public QWidget {
    Q_OBJECT
public:
    /// `margin` is on both sides of the tabs' row.
    explicit TabbedPages(int margin);

    /// The tab's object name is "tab:" and `name`.
    void addPage(const QString& name, const QString& text, const QString& toolTip, QWidget* page);
    void addTool(QWidget* tool);
    int current() const;
    void setCurrent(int index);

Q_SIGNALS:
    void currentChanged();

private:
    QButtonGroup* m_tabs;
    QHBoxLayout* m_header;
    QList<QWidget*> m_pages;
};

/// A layout without margins, for an inspector.
QVBoxLayout* makeColumn(QWidget* parent);
/// The first stretches.
QHBoxLayout* makeRow(std::initializer_list<QWidget*> widgets);
QWidget* sideBySide(QWidget* left, QWidget* right);
/// For items with check boxes.
QListWidget* makeCheckList(const QString& objectName, const QString& accessibleName);
/// Makes `view` tall enough to name each of the figure's rows, so it belongs in a scroll area, and keeps a few bars or
/// cells from being stretched. Save proposes `stem`.
void showWholeFigure(FigureView& view, const std::function<Figure()>& make, const QString& stem);
/// `fill` is called each time that the emptied menu opens.
void attachMenu(QAbstractButton* button, const std::function<void(QMenu&)>& fill);
/// A user's text, in which an ampersand is no mnemonic.
QString asButtonText(QString text);
/// Emits no signal. It shows `wanted` if there is such an entry, and else `fallback`.
void setEntries(QComboBox& box, const QStringList& entries, const QString& wanted, int fallback = 0);

} // namespace pugmark
