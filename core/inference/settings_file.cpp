#include "core/inference/settings_file.h"

#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/checkpoint/pickle.h"
#include "core/formats/yaml_file.h"

#include <QLocale>
#include <QRegularExpression>

namespace pugmark {
namespace {

/// Copies a document into Settings. Aliases can make a small file unfold without end, so it counts as it goes.
class SettingsCopier {
public:
    explicit SettingsCopier(QString path) : m_path(std::move(path)) {}

    Setting copy(const YAML::Node& node, const QString& place = {}, int depth = 0) {
        if (node.IsScalar()) {
            const bool quoted = node.Tag() == "!" || node.Tag().ends_with(":str");
            return make(Kind::Scalar, place, depth, QString::fromStdString(node.Scalar()), quoted);
        }
        Setting setting = make(node.IsMap()        ? Kind::Mapping
                               : node.IsSequence() ? Kind::List
                                                   : Kind::Absent,
                               place, depth);
        for (const auto& child : node) {
            if (node.IsMap()) {
                const QString key = yamlText(child.first);
                addKey(setting, key, copy(child.second, placeOf(place, key), depth + 1));
            } else {
                setting.append(copy(YAML::Node(child), place, depth + 1));
            }
        }
        return setting;
    }

    Setting copy(const PickleValue& value, const QString& place = {}, int depth = 0) {
        using Type = PickleValue::Kind;
        if (value.isText()) {
            return make(Kind::Scalar, place, depth, value.text(), true);
        }
        if (value.kind == Type::Bool) {
            return make(Kind::Scalar, place, depth, value.integer != 0 ? "true" : "false");
        }
        if (value.kind == Type::Integer) {
            return make(Kind::Scalar, place, depth, QString::number(value.integer));
        }
        if (value.kind == Type::Float) {
            const QString digits = QString::number(value.real, 'f', QLocale::FloatingPointShortest);
            return make(Kind::Scalar, place, depth, digits.contains('.') ? digits : digits + ".0");
        }
        if (value.isSequence()) {
            Setting list = make(Kind::List, place, depth);
            for (const PickleValue* item : value.items) {
                list.append(copy(*item, place, depth + 1));
            }
            return list;
        }
        Setting setting = make(value.kind == Type::Dict ? Kind::Mapping : Kind::Absent, place, depth);
        for (const auto& [key, item] : value.entries) {
            addKey(setting, key->text(), copy(*item, placeOf(place, key->text()), depth + 1));
        }
        return setting;
    }

private:
    using Kind = Setting::Kind;
    static constexpr int kDeepest = 32;
    static constexpr std::size_t kMostKeys = 2000;
    /// A value costs its text and about 150 bytes besides.
    static constexpr qsizetype kMostBytes = qsizetype{64} << 20;

    static QString placeOf(const QString& parent, const QString& key) {
        return parent.isEmpty() ? key.left(60) : parent + '.' + key.left(60);
    }

    void check(bool small) const {
        if (!small) {
            throw Error(m_path, Text::tr("its settings are far larger or deeper than any network's. Check that it is "
                                         "the right file."));
        }
    }

    Setting make(Kind kind, const QString& place, int depth, const QString& scalar = {}, bool quoted = false) {
        m_bytes += 150 + 2 * scalar.size();
        check(depth <= kDeepest && m_bytes <= kMostBytes);
        return {kind, m_path, place, scalar, quoted};
    }

    void addKey(Setting& mapping, const QString& key, Setting value) {
        m_bytes += 2 * key.size();
        check(mapping.items().size() < kMostKeys);
        mapping.insert(key, std::move(value));
    }

    QString m_path;
    qsizetype m_bytes = 0;
};

QString yamlWord(const QString& text, bool quoted) {
    static const QRegularExpression plain(R"(\A-?[A-Za-z0-9_.][A-Za-z0-9_.+-]*\z)");
    return !quoted && plain.match(text).hasMatch() ? text : yamlQuoted(text);
}

/// Mappings go one key to a line if there is an `indent`; everything in a list stays on its line.
QString yamlOf(const Setting& setting, const std::optional<QString>& indent) {
    if (setting.kind() == Setting::Kind::Scalar || !setting.exists()) {
        return setting.exists() ? yamlWord(setting.text(), setting.quoted()) : "null";
    }
    const bool list = setting.kind() == Setting::Kind::List;
    const QStringList keys = setting.keys();
    QStringList parts;
    for (qsizetype index = 0; index < std::ssize(setting.items()); ++index) {
        const Setting& item = setting.items()[index];
        if (list) {
            parts << yamlOf(item, {});
        } else if (item.exists()) {
            const QString value = yamlOf(item, indent ? std::optional<QString>(*indent + "  ") : std::nullopt);
            parts << yamlWord(keys[index], false) + (value.startsWith('\n') ? ":" : ": ") + value;
        }
    }
    if (list) {
        return '[' + parts.join(", ") + ']';
    }
    if (!indent || parts.isEmpty()) {
        return '{' + parts.join(", ") + '}';
    }
    return '\n' + *indent + parts.join('\n' + *indent);
}

} // namespace

Setting readSettings(const QString& path) {
    return SettingsCopier(path).copy(readYamlMap(path, {}));
}

Setting parseSettings(const QString& yaml) {
    return SettingsCopier({}).copy(YAML::Load(yaml.toStdString()));
}

Setting settingsOf(const PickleValue& value, const QString& path) {
    return SettingsCopier(path).copy(value);
}

void writeSettings(const QString& path, const Setting& settings) {
    writeFile(path, (yamlOf(settings, QString("")).trimmed() + '\n').toUtf8());
}

} // namespace pugmark
