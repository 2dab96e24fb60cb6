#pragma once

#include <QColor>

namespace pugmark {

enum class Theme { Light, Dark };

struct ThemeColors {
    QColor window; ///< Behind pages.
    QColor panel;  ///< Side panels and cards.
    QColor field;  ///< Buttons and input fields.
    QColor stage;  ///< Around the picture; dark in both themes.
    QColor border;
    QColor text;
    QColor muted; ///< Secondary text, still readable on `window` and `panel`.
    QColor disabled;
    QColor accent; ///< Carries white text.
    QColor accentHover;
    QColor highlight; ///< The accent as a line or an icon on `window` and `panel`.
    QColor selection;
    QColor hover;
    QColor warning;
    QColor danger;
};

/// Styles the whole application. Widgets that paint themselves read themeColors(), and get a StyleChange event.
void applyTheme(Theme theme);

/// The theme that suits the desktop's own colours.
Theme desktopTheme();

const ThemeColors& themeColors();

/// From Okabe and Ito's palette for colour-blind people, in the labelled video's order. It repeats after seven.
QColor animalColor(int individual);

QColor withAlpha(QColor color, float alpha);

} // namespace pugmark
