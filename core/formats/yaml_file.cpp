#include "core/formats/yaml_file.h"

#include "core/base/error.h"
#include "core/base/text_decoding.h"

namespace pugmark {

YAML::Node readYamlMap(const QString& path, const JobControl& control) {
    constexpr qint64 kMaxYamlBytes = qint64{4} << 20;
    try {
        const YAML::Node root = YAML::Load(readUtf8(path, kMaxYamlBytes, control));
        if (!root.IsMap()) {
            throw Error(path, Text::tr("it holds no settings. Choose a project's config.yaml or data.yaml."));
        }
        return root;
    } catch (const YAML::Exception& failure) {
        throw Error(path, Text::tr("line %1: this is not valid YAML (%2). Check the indentation, which takes spaces "
                                   "and no tabs, and the quotation marks.")
                              .arg(failure.mark.line + 1)
                              .arg(QString::fromStdString(failure.msg)));
    }
}

QString yamlText(const YAML::Node& node) {
    return node && node.IsScalar() ? QString::fromStdString(node.Scalar()).trimmed() : QString();
}

QStringList yamlTexts(const YAML::Node& node) {
    QStringList texts{yamlText(node)};
    if (node && node.IsSequence()) {
        for (const YAML::Node& item : node) {
            texts << yamlText(item);
        }
    }
    texts.removeAll(QString());
    return texts;
}

QString yamlQuoted(const QString& text) {
    QString quoted = "\"";
    for (const uint character : text.toUcs4()) {
        const bool plain = character >= ' ' && character <= '~' && character != '"' && character != '\\';
        quoted += plain ? QString(QChar(character)) : "\\U" + QString::number(character, 16).rightJustified(8, u'0');
    }
    return quoted + u'"';
}

QString yamlList(QStringList names) {
    std::ranges::transform(names, names.begin(), yamlQuoted);
    return u'[' + names.join(", ") + u']';
}

} // namespace pugmark
