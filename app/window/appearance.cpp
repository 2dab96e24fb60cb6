#include "app/window/appearance.h"

#include "app/window/session/preferences.h"
#include "core/base/error.h"
#include "core/base/version.h"
#include "widgets/theme.h"

#include <QActionGroup>
#include <QMenu>
#include <QMessageBox>

namespace pugmark {

void applyPreferredTheme() {
    const QString name = Preferences().text(Preferences::kTheme);
    if (name == "light" || name == "dark") {
        applyTheme(name == "dark" ? Theme::Dark : Theme::Light);
    } else {
        applyTheme(desktopTheme());
    }
}

void addThemeActions(QMenu& menu) {
    auto* group = new QActionGroup(&menu);
    for (const auto& [name, text] : {std::pair<QString, QString>{"desktop", Text::tr("Theme of the d&esktop")},
                                     {"light", Text::tr("&Light theme")},
                                     {"dark", Text::tr("&Dark theme")}}) {
        QAction* action = group->addAction(text);
        action->setObjectName(name + "Theme");
        action->setCheckable(true);
        action->setChecked(name == "desktop" || name == Preferences().text(Preferences::kTheme));
        QObject::connect(action, &QAction::triggered, [theme = name] {
            Preferences().setValue(Preferences::kTheme, theme);
            applyPreferredTheme();
        });
    }
    menu.addActions(group->actions());
}

void showAbout(QWidget* parent) {
    const QString text = Text::tr("Pugmark %1 finds the poses of animals in videos.\n\n"
                                  "It is free software under the GNU General Public License, version 3 or later, and "
                                  "comes with no warranty. It is built with Qt, LibTorch, FFmpeg, OpenCV, HDF5 and "
                                  "QCustomPlot. Models have terms of their own.")
                             .arg(version());
    auto* about = new QMessageBox(QMessageBox::NoIcon, Text::tr("About Pugmark"), text, QMessageBox::Close, parent);
    about->setIconPixmap(parent->windowIcon().pixmap(64));
    about->setAttribute(Qt::WA_DeleteOnClose);
    about->open();
}

} // namespace pugmark
