#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace pugmark {

/// One value of a configuration file: absent (or null), a scalar, a list or a mapping. It knows its file and its place
/// there, so the typed readers throw an Error that names both when the value is missing or of another kind.
class Setting {
public:
    enum class Kind { Absent, Scalar, List, Mapping };

    Setting() = default;
    /// `place` is the chain of keys, as in "model.backbone.type". `scalar` is the text of a scalar.
    Setting(Kind kind, QString file, QString place, QString scalar = {}, bool quoted = false);

    Kind kind() const { return m_kind; }
    bool exists() const { return m_kind != Kind::Absent; }
    /// Whether a scalar is text however it reads, as "1" and "no" are.
    bool quoted() const { return m_quoted; }
    /// The value under a key, or under a chain of keys joined by dots; absent if there is none.
    Setting operator[](const QString& keys) const;
    /// The elements of a list, or the values of a mapping in the order of keys().
    const std::vector<Setting>& items() const& { return m_items; }
    std::vector<Setting> items() && { return std::move(m_items); }
    QStringList keys() const { return m_keys; }
    /// Whether it is there and is not false, 0 or empty: how Python tells an option that is switched on.
    bool enabled() const;

    /// Each gives `fallback` for an absent value, and throws without one.
    QString text(const std::optional<QString>& fallback = {}) const;
    bool flag(std::optional<bool> fallback = {}) const;
    double number(std::optional<double> fallback = {}) const;
    int integer(int least, int most, std::optional<int> fallback = {}) const;
    /// Of a list; none for an absent value.
    std::vector<int> integers(int least, int most) const;
    QStringList texts() const;

    /// Throws an Error that says "FILE: the setting PLACE " and then `complaint`, which ends with the cure.
    [[noreturn]] void refuse(const QString& complaint) const;

    /// Appends to a list.
    void append(Setting item);
    /// Sets the value under a chain of keys, making the mappings on the way.
    void set(const QString& keys, Setting value);
    /// Sets the value under one key of a mapping, which may have dots in it.
    void insert(const QString& key, Setting value);
    /// Scalars for those three.
    static Setting string(const QString& text) { return {Kind::Scalar, {}, {}, text, true}; }
    static Setting plain(const QString& scalar) { return {Kind::Scalar, {}, {}, scalar}; }

private:
    [[noreturn]] void expected(const QString& what) const;

    Kind m_kind = Kind::Absent;
    bool m_quoted = false;
    QString m_file;
    QString m_place;
    QString m_scalar;
    QStringList m_keys;
    std::vector<Setting> m_items;
};

} // namespace pugmark
