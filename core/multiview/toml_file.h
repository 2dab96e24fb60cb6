#pragma once

// Private to this folder.

#include "core/base/error.h"
#include "core/base/text_decoding.h"

#include <toml++/toml.h>

namespace pugmark {

/// Reads TOML in any encoding that LineReader knows. Throws Error, with the line; `wanted` says what the file should
/// be.
inline toml::table readTomlFile(const QString& path, const QString& wanted, const JobControl& control) {
    const std::string text = readUtf8(path, 1 << 20, control);
    // The parser recurses once for each part of a dotted key.
    for (const QByteArray& line : QByteArray::fromStdString(text).split('\n')) {
        if (line.left(line.indexOf('=')).count('.') > 200) {
            throw Error(path, Text::tr("is nested too deeply. Choose %1.").arg(wanted));
        }
    }
    try {
        return toml::parse(text);
    } catch (const toml::parse_error& error) {
        throw Error(path,
                    Text::tr("line %1 is not valid TOML (%2). Correct it, or choose %3.")
                        .arg(QString::number(error.source().begin.line), QString::fromUtf8(error.what()), wanted));
    }
}

} // namespace pugmark
