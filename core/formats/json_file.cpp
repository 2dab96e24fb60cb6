#include "core/formats/json_file.h"

#include "core/base/error.h"
#include "core/base/text_decoding.h"

namespace pugmark {
namespace {

constexpr qint64 kMaxJsonBytes = qint64{512} << 20;

/// Python writes a missing number as NaN, which JSON does not have.
std::string withNullForNan(const std::string& text) {
    std::string json;
    bool inString = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (!inString && text[at] == 'N' && text.compare(at, 3, "NaN") == 0) {
            json += "null";
            at += 2;
            continue;
        }
        json += text[at];
        if (inString && text[at] == '\\') {
            json += text[++at];
        } else if (text[at] == '"') {
            inString = !inString;
        }
    }
    return json;
}

} // namespace

Json readJsonFile(const QString& path, const JobControl& control) {
    const std::string text = withNullForNan(readUtf8(path, kMaxJsonBytes, control));
    const auto broken = [&](std::size_t byte) {
        const auto line =
            1 + std::ranges::count(std::string_view(text).substr(0, std::min(byte, text.size()) - 1), '\n');
        return Error(path, Text::tr("line %1: this is not valid JSON. Check the commas, brackets and quotation marks "
                                    "there; if the file was cut short, copy it again.")
                               .arg(line));
    };
    try {
        return Json::parse(text, nullptr, true, true);
    } catch (const Json::parse_error& failure) {
        throw broken(failure.byte);
    } catch (const Json::out_of_range&) {
        throw Error(path, Text::tr("it holds a number too large to be read. Correct it."));
    }
}

Json parseJsonText(const QByteArray& text) {
    Json json = Json::parse(withNullForNan(text.toStdString()), nullptr, false);
    if (json.is_discarded()) {
        json = nullptr;
    }
    return json;
}

const Json& member(const Json& object, const char* key) {
    static const Json none;
    const auto found = object.find(key);
    return found == object.end() ? none : *found;
}

QString scalarText(const Json& value) {
    if (value.is_number_float()) {
        return QString::number(value.get<double>(), 'g', std::numeric_limits<double>::digits10);
    }
    return QString::fromStdString(value.is_string() ? value.get<std::string>() : value.is_number() ? value.dump() : "");
}

const Json& element(const Json& list, std::size_t index) {
    static const Json none;
    return list.is_array() && index < list.size() ? list[index] : none;
}

int wholeNumber(const Json& value) {
    const double number = value.is_number() ? value.get<double>() : -1;
    const bool fits = number >= 0 && number <= std::numeric_limits<int>::max() && number == std::floor(number);
    return fits ? static_cast<int>(number) : -1;
}

} // namespace pugmark
