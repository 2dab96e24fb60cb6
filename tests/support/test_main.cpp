#include "tests/support/test.h"

#include <QApplication>
#include <QDir>
#include <QTemporaryDir>

#include <iostream>
#include <map>

namespace pugmark::test {
namespace {

std::map<std::string, SuiteFactory>& suites() {
    static std::map<std::string, SuiteFactory> all;
    return all;
}

} // namespace

bool registerSuite(const char* name, SuiteFactory factory) noexcept {
    return suites().emplace(name, factory).second;
}

QString sourcePath(const QString& relative) {
    return QDir(PUGMARK_SOURCE_DIR).filePath(relative);
}

QString buildPath(const QString& relative) {
    return QDir(PUGMARK_BINARY_DIR).filePath(relative);
}

QString realDataPath(const QString& relative) {
    return QDir::cleanPath(QDir(qEnvironmentVariable("PUGMARK_DATA", sourcePath("../shared/data"))).filePath(relative));
}

bool hasRealData() {
    return QFileInfo::exists(realDataPath("images/openfield"));
}

QString errorOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

} // namespace pugmark::test

/// `test_FOLDER CLASS [Qt Test arguments]`. The user's own settings, models and locale stay out of every test's reach.
int main(int argc, char** argv) {
    const auto& suites = pugmark::test::suites();
    const auto suite = argc > 1 ? suites.find(argv[1]) : suites.end();
    if (suite == suites.end()) {
        std::cerr << "Name one of these suites:\n";
        for (const auto& entry : suites) {
            std::cerr << "  " << entry.first << '\n';
        }
        return 2;
    }
    const QTemporaryDir home;
    for (const char* variable : {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"}) {
        qputenv(variable, home.path().toLocal8Bit());
    }
    for (const char* variable : {"PUGMARK_MODELS", "PUGMARK_LANGUAGE", "LANGUAGE"}) {
        qunsetenv(variable);
    }
    qputenv("LC_ALL", "C.UTF-8");
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    QStringList arguments = QApplication::arguments();
    arguments.removeAt(1);
    return QTest::qExec(suite->second().get(), arguments);
}
