#pragma once

#include "core/base/job_control.h"

#include <nlohmann/json.hpp>

namespace pugmark {

using Json = nlohmann::json;

/// Reads JSON in any encoding that LineReader knows, with Python's NaN as null. Throws Error, with the line.
Json readJsonFile(const QString& path, const JobControl& control);

/// The same for text that is part of another file; null if it is not JSON.
Json parseJsonText(const QByteArray& text);

/// Both are null if there is none.
const Json& member(const Json& object, const char* key);
const Json& element(const Json& list, std::size_t index);

/// Names and ids may be numbers or text. Empty for anything else.
QString scalarText(const Json& value);

/// -1 for anything but a whole number from 0 that fits.
int wholeNumber(const Json& value);

} // namespace pugmark
