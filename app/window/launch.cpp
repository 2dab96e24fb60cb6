#include "app/window/launch.h"

#include "app/window/main_window.h"
#include "app/window/window_language.h"
#include "core/base/error.h"

#include <QApplication>
#include <QCommandLineParser>

#include <algorithm>
#include <array>
#include <iostream>
#include <span>

namespace pugmark {
namespace {

/// Qt would abort, with advice about plugins.
bool lacksDisplay([[maybe_unused]] std::span<char*> arguments) {
#ifdef Q_OS_LINUX
    const auto namesDisplay = [](QByteArrayView word) {
        return word.endsWith("-platform") || word.endsWith("-display");
    };
    return std::ranges::none_of(arguments, namesDisplay) &&
           std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               qEnvironmentVariableIsEmpty);
#else
    return false;
#endif
}

int refuseToLaunch(const QString& message, int exitCode) {
    std::cerr << "pugmark: " << message.toStdString() << '\n';
    return exitCode;
}

} // namespace

int runWindow(int argc, char** argv, const std::function<bool()>& shouldQuit) {
    if (lacksDisplay({argv, argv + argc})) {
        return refuseToLaunch(Text::tr("There is no display for the window. Without one, use `pugmark analyze VIDEO "
                                       "--out FOLDER`; `pugmark --help` lists the commands."),
                              1);
    }
    const QApplication application(argc, argv);
    useWindowLanguage();
    QGuiApplication::setDesktopFileName("pugmark"); // For the icon and the name in a Wayland desktop's task bar.
    QCommandLineParser parser;
    const QCommandLineOption analyze("analyze", {}, "FILE");
    const QCommandLineOption sample("sample");
    parser.addOptions({analyze, sample});
    if (!parser.parse(QApplication::arguments())) {
        return refuseToLaunch(Text::tr("%1 See `pugmark --help`.").arg(parser.errorText()), 2);
    }

    MainWindow window;
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, &window, [&] {
        if (shouldQuit()) {
            window.stopAndQuit();
        }
    });
    poll.start(300);
    window.show();
    if (parser.isSet(analyze)) {
        window.openAndAnalyze(parser.values(analyze) + parser.positionalArguments());
    } else {
        window.session().open(parser.positionalArguments());
    }
    if (parser.isSet(sample)) {
        window.trySample();
    }
    return QApplication::exec();
}

} // namespace pugmark
