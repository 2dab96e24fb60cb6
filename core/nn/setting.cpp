#include "core/nn/setting.h"

#include "core/base/error.h"

#include <cmath>

namespace pugmark {
namespace {

/// YAML 1.2's two words, and the other four of YAML 1.1, which people still type.
std::optional<bool> truthOfWord(const QString& word) {
    const auto index = QStringList{"false", "true", "no", "yes", "off", "on"}.indexOf(word.toLower());
    return index < 0 ? std::nullopt : std::optional(index % 2 == 1);
}

} // namespace

Setting::Setting(Kind kind, QString file, QString place, QString scalar, bool quoted)
    : m_kind(kind), m_quoted(quoted), m_file(std::move(file)), m_place(std::move(place)), m_scalar(std::move(scalar)) {}

Setting Setting::operator[](const QString& keys) const {
    const Setting* found = this;
    for (const QString& key : keys.split('.')) {
        const qsizetype index = found->m_keys.indexOf(key);
        if (index < 0) {
            return {Kind::Absent, m_file, m_place.isEmpty() ? keys : m_place + '.' + keys};
        }
        found = &found->m_items[index];
    }
    return *found;
}

bool Setting::enabled() const {
    if (m_kind != Kind::Scalar) {
        return !m_items.empty();
    }
    bool isNumber = false;
    const double value = m_scalar.toDouble(&isNumber);
    return isNumber ? value != 0 : truthOfWord(m_scalar).value_or(!m_scalar.isEmpty());
}

QString Setting::text(const std::optional<QString>& fallback) const {
    if (!exists() && fallback) {
        return *fallback;
    }
    if (m_kind != Kind::Scalar) {
        expected(Text::tr("a name"));
    }
    return m_scalar;
}

bool Setting::flag(std::optional<bool> fallback) const {
    const std::optional<bool> value = exists() ? truthOfWord(m_scalar) : fallback;
    if (!value) {
        expected(Text::tr("true or false"));
    }
    return *value;
}

double Setting::number(std::optional<double> fallback) const {
    if (!exists() && fallback) {
        return *fallback;
    }
    bool good = false;
    const double value = m_scalar.toDouble(&good);
    if (!good || !std::isfinite(static_cast<float>(value))) {
        expected(Text::tr("a number"));
    }
    return value;
}

int Setting::integer(int least, int most, std::optional<int> fallback) const {
    if (!exists() && fallback) {
        return *fallback;
    }
    bool good = false;
    const double value = m_scalar.toDouble(&good);
    if (!good || value != std::floor(value) || value < least || value > most) {
        expected(Text::tr("a whole number from %1 to %2").arg(least).arg(most));
    }
    return static_cast<int>(value);
}

std::vector<int> Setting::integers(int least, int most) const {
    if (exists() && m_kind != Kind::List) {
        expected(Text::tr("a list of numbers"));
    }
    std::vector<int> values;
    for (const Setting& item : m_items) {
        values.push_back(item.integer(least, most));
    }
    return values;
}

QStringList Setting::texts() const {
    if (exists() && m_kind != Kind::List) {
        expected(Text::tr("a list of names"));
    }
    QStringList values;
    for (const Setting& item : m_items) {
        values << item.text();
    }
    return values;
}

void Setting::refuse(const QString& complaint) const {
    throw Error(m_file, Text::tr("the setting %1 %2").arg(m_place, complaint));
}

void Setting::expected(const QString& what) const {
    refuse((exists() ? Text::tr("must be %1. Correct it, or copy the model again.")
                     : Text::tr("is missing; it must be %1. Add it, or copy the model again."))
               .arg(what));
}

void Setting::append(Setting item) {
    m_kind = Kind::List;
    m_items.push_back(std::move(item));
}

void Setting::insert(const QString& key, Setting value) {
    if (m_kind != Kind::Mapping) {
        *this = {Kind::Mapping, m_file, m_place};
    }
    if (const qsizetype index = m_keys.indexOf(key); index >= 0) {
        m_items[index] = std::move(value);
    } else {
        m_keys << key;
        m_items.push_back(std::move(value));
    }
}

void Setting::set(const QString& keys, Setting value) {
    const QString first = keys.section('.', 0, 0);
    if (first == keys) {
        insert(keys, std::move(value));
        return;
    }
    if (!m_keys.contains(first)) {
        insert(first, {});
    }
    m_items[m_keys.indexOf(first)].set(keys.section('.', 1), std::move(value));
}

} // namespace pugmark
