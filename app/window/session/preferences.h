#pragma once

#include <QSettings>

namespace pugmark {

/// What the window remembers from one run to the next. The command line reads none of it.
class Preferences : public QSettings {
public:
    static constexpr auto kGeometry = "window/geometry";
    static constexpr auto kTheme = "window/theme"; ///< light or dark; anything else follows the desktop.
    static constexpr auto kModel = "analyze/model";
    static constexpr auto kResultFolder = "analyze/resultFolder"; ///< Empty: beside each video.
    static constexpr auto kRecentProjects = "project/recent";     ///< The latest first.

    Preferences() : QSettings("pugmark", "pugmark") {}

    QString text(const char* key) const { return value(key).toString(); }
};

} // namespace pugmark
