#pragma once

#include "core/base/error.h"

#include <QTest>

#include <functional>
#include <memory>

namespace pugmark::test {

using SuiteFactory = std::unique_ptr<QObject> (*)();
bool registerSuite(const char* name, SuiteFactory factory) noexcept;

/// A file of the checkout.
QString sourcePath(const QString& relative);
/// A file of the build folder, such as "bin/pugmark".
QString buildPath(const QString& relative);
/// A file of the real data: under PUGMARK_DATA if that is set, else under ../shared/data beside the checkout.
QString realDataPath(const QString& relative);
bool hasRealData();

/// The message of the Error that `action` throws; empty if it throws none.
QString errorOf(const std::function<void()>& action);

} // namespace pugmark::test

/// Makes a Qt Test class runnable as `test_FOLDER CLASS`.
#define PUGMARK_TEST(Class)                                                                                            \
    static const bool registered##Class = ::pugmark::test::registerSuite(                                              \
        #Class, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });

/// For initTestCase() of a class that needs the real data.
#define PUGMARK_NEED_REAL_DATA()                                                                                       \
    if (!::pugmark::test::hasRealData()) {                                                                             \
        QSKIP("The real data is absent; set PUGMARK_DATA to its folder.");                                             \
    }

/// Checks that `text` has `part` in it, and shows the text if not.
#define PUGMARK_CONTAINS(text, part)                                                                                   \
    do {                                                                                                               \
        const QString& wholeText = (text);                                                                             \
        QVERIFY2(wholeText.contains(part), qPrintable(wholeText));                                                     \
    } while (false)
