#include "core/project/database.h"

#include <QScopeGuard>
#include <QSqlError>
#include <QSqlRecord>

#include <atomic>

namespace pugmark {
namespace {

/// SQLite's primary result codes.
enum class SqliteCode { Denied = 3, Busy = 5, ReadOnly = 8, InputOutput = 10, Full = 13, CannotOpen = 14 };

QString unusedConnectionName() {
    static std::atomic<int> count;
    return QStringLiteral("pugmark-%1").arg(++count);
}

} // namespace

Database::Database(const QString& file, QString shownPath)
    : m_shownPath(std::move(shownPath)), m_registration{unusedConnectionName()},
      m_connection(QSqlDatabase::addDatabase("QSQLITE", m_registration.name)) {
    if (!m_connection.isValid()) {
        throw Error(m_shownPath, Text::tr("Qt's SQLite driver is missing. Install it (libqt6sql6-sqlite on Debian)."));
    }
    m_connection.setDatabaseName(file);
    if (!m_connection.open()) {
        throw explain(m_connection.lastError());
    }
    // EXTRA also flushes the folder, without which a power cut could bring back the journal and undo the last edit.
    for (const char* setting : {"trusted_schema = OFF", "foreign_keys = ON", "synchronous = EXTRA", "fullfsync = ON",
                                "secure_delete = FAST"}) {
        run(QStringLiteral("PRAGMA ") + setting);
    }
}

QSqlQuery& Database::execute(const QString& sql, const QVariantList& values) {
    auto found = m_statements.find(sql);
    if (found == m_statements.end()) {
        QSqlQuery query(m_connection);
        query.setForwardOnly(true);
        if (!query.prepare(sql)) {
            throw explain(query.lastError());
        }
        found = m_statements.emplace(sql, std::move(query)).first;
    }
    QSqlQuery& query = found->second;
    for (int index = 0; index < values.size(); ++index) {
        const QVariant& value = values[index];
        const bool nullText = value.typeId() == QMetaType::QString && value.toString().isNull(); // Qt would bind NULL.
        query.bindValue(index, nullText ? QVariant(QStringLiteral("")) : value);
    }
    if (!query.exec()) {
        const QSqlError error = query.lastError();
        m_statements.erase(found);
        throw explain(error);
    }
    return query;
}

void Database::run(const QString& sql, const QVariantList& values) {
    execute(sql, values).finish();
}

void Database::forEachRow(const QString& sql, const QVariantList& values,
                          const std::function<void(const QSqlQuery&)>& use) {
    QSqlQuery& query = execute(sql, values);
    const auto unlock = qScopeGuard([&] { query.finish(); });
    while (query.next()) {
        use(query);
    }
    if (query.lastError().isValid()) {
        throw explain(query.lastError());
    }
}

QVariantList Database::row(const QString& sql, const QVariantList& values) {
    QVariantList first;
    forEachRow(sql, values, [&](const QSqlQuery& query) {
        const int columns = first.isEmpty() ? query.record().count() : 0;
        for (int column = 0; column < columns; ++column) {
            first << query.value(column);
        }
    });
    return first;
}

void Database::transaction(Access access, const std::function<void()>& statements) {
    run(access == Access::Write ? "BEGIN IMMEDIATE" : "BEGIN");
    // After some failures SQLite has rolled back already, so this one's result says nothing.
    auto rollBack = qScopeGuard([this] { QSqlQuery(m_connection).exec("ROLLBACK"); });
    statements();
    run("COMMIT");
    rollBack.dismiss();
}

Error Database::damaged(const QString& detail) const {
    return {m_shownPath, Text::tr("this project is damaged (%1). Go back to a copy of it.").arg(detail)};
}

Error Database::explain(const QSqlError& error) const {
    switch (static_cast<SqliteCode>(error.nativeErrorCode().toInt() & 0xff)) {
    case SqliteCode::Full:
        return {m_shownPath, Text::tr("the disk is full. Free some space, or save the project elsewhere.")};
    case SqliteCode::InputOutput:
        return {m_shownPath, Text::tr("the disk failed, is full or is no longer connected. Check it and try again, or "
                                      "save the project elsewhere.")};
    case SqliteCode::Denied:
    case SqliteCode::ReadOnly:
    case SqliteCode::CannotOpen:
        return {m_shownPath, Text::tr("the project or its folder is read-only, or has been moved. Check its "
                                      "permissions, or save the project elsewhere.")};
    case SqliteCode::Busy:
        return {m_shownPath, Text::tr("another program is using this project. Close it there and try again.")};
    }
    return damaged(error.databaseText());
}

} // namespace pugmark
