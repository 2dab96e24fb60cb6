#pragma once

#include "core/base/error.h"

#include <QSqlDatabase>
#include <QSqlQuery>
#include <QVariant>

#include <functional>

class QSqlError;

namespace pugmark {

/// One connection to an SQLite file, for the thread that made it. Every failure is an Error in a user's words.
class Database {
public:
    /// `file` must exist. Messages speak of `shownPath`.
    Database(const QString& file, QString shownPath);
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;

    /// Each `?` in `sql` takes one of `values`.
    void run(const QString& sql, const QVariantList& values = {});
    void forEachRow(const QString& sql, const QVariantList& values, const std::function<void(const QSqlQuery&)>& use);
    /// The first row; empty if there is none. No lock is held afterwards.
    QVariantList row(const QString& sql, const QVariantList& values = {});
    std::int64_t number(const QString& sql) { return row(sql).value(0).toLongLong(); }

    enum class Access { Read, Write };
    /// Commits when `statements` returns, and rolls back if it or the commit throws.
    void transaction(Access access, const std::function<void()>& statements);

    const QString& shownPath() const { return m_shownPath; }
    Error damaged(const QString& detail) const;

private:
    /// Outlives the connection's handle and its statements, as Qt demands.
    struct Registration {
        QString name;
        ~Registration() { QSqlDatabase::removeDatabase(name); }
    };

    QSqlQuery& execute(const QString& sql, const QVariantList& values);
    Error explain(const QSqlError& error) const;

    QString m_shownPath;
    Registration m_registration;
    QSqlDatabase m_connection;
    std::map<QString, QSqlQuery> m_statements;
};

/// For binding: QVariant takes no `long`.
inline QVariant sqlInteger(std::int64_t value) {
    return static_cast<qlonglong>(value);
}

} // namespace pugmark
