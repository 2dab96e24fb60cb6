#pragma once

#include "core/base/atomic_file.h"
#include "core/project/database.h"
#include "tests/support/test.h"

namespace pugmark::test {

/// Writes the example of a format to `path`, and returns `path`.
inline QString storedProject(int version, QString path) {
    writeFile(path, {});
    Database database(path, path);
    const QString script = QString::fromUtf8(
        readFile(sourcePath(QStringLiteral("tests/project/data/version%1.sql").arg(version)), 1 << 20));
    database.transaction(Database::Access::Write, [&] {
        for (const QString& statement : script.split(u';')) {
            database.run(statement.trimmed());
        }
    });
    return path;
}

} // namespace pugmark::test
