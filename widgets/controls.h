#pragma once

#include <QIcon>
#include <QLabel>

class QAction;
class QCheckBox;
class QComboBox;
class QPushButton;
class QScrollArea;
class QToolButton;

// Small controls in the application's style. Their text is never read as HTML, so it may be a user's. Buttons take the
// focus from the Tab key only, so that the playback keys go on working after a click.
namespace pugmark {

/// Picks a variant in the theme's style sheet: panel, card, inset, question, rule, primary, choice, muted, heading,
/// problem or key.
void setRole(QWidget* widget, const char* role);

enum class TextStyle { Normal, Muted, Strong, Heading, Title };

QLabel* makeLabel(const QString& text = {}, TextStyle style = TextStyle::Normal);
/// Wraps, and never makes its panel wider.
QLabel* makeParagraph(const QString& text = {}, TextStyle style = TextStyle::Normal);
QPushButton* makeButton(const QString& text, const QString& objectName);
QPushButton* makePrimaryButton(const QString& text, const QString& objectName);
QCheckBox* makeCheckBox(const QString& text, const QString& objectName, const QString& toolTip);
/// As wide as its layout allows, however long its entries are.
QComboBox* makeComboBox(const QString& objectName);
/// What makeComboBox() does, for a subclass.
void styleComboBox(QComboBox* box, const QString& objectName);
/// `description` is its tool tip and accessible name.
QToolButton* makeIconButton(const QString& icon, const QString& description);
QToolButton* makeActionButton(QAction* action);
/// A thin horizontal line.
QWidget* makeRule();
/// Scrolls `content` vertically. The wheel does not change the values of the controls that are in it by now.
QScrollArea* makeScrollArea(QWidget* content);

/// For setToolTip(), which would otherwise guess whether `text` is HTML.
QString plainToolTip(const QString& text);

/// One line that is shortened in the middle to fit, with the whole text as its tool tip.
class ElidedLabel : public QLabel {
    Q_OBJECT
public:
    explicit ElidedLabel(TextStyle style = TextStyle::Normal);
    void setFullText(const QString& text);

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// An icon that follows the theme.
class IconLabel : public QWidget {
    Q_OBJECT
public:
    explicit IconLabel(int side);
    void setIcon(const QIcon& icon);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QIcon m_icon;
};

/// A heading that shows or hides what is under it. It starts folded.
class FoldSection : public QWidget {
    Q_OBJECT
public:
    FoldSection(const QString& title, QWidget* content);
    void setTitle(const QString& title);
    void setOpen(bool open);

Q_SIGNALS:
    void toggled(bool open);

private:
    QToolButton* m_header;
};

} // namespace pugmark
