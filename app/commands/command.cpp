#include "app/commands/command.h"

#include <QRegularExpression>

namespace pugmark {

int Arguments::integer(const QString& name, int fallback, int least, int most) const {
    if (!has(name)) {
        return fallback;
    }
    bool valid = false;
    const int value = text(name).toInt(&valid);
    if (!valid || value < least || value > most) {
        throw UsageError(Text::tr("%1 takes a whole number from %2 to %3, not \"%4\".")
                             .arg(name, QString::number(least), QString::number(most), text(name)));
    }
    return value;
}

double Arguments::number(const QString& name, double fallback, double least, double most) const {
    if (!has(name)) {
        return fallback;
    }
    bool valid = false;
    const double value = text(name).toDouble(&valid);
    if (!valid || !(value >= least && value <= most)) {
        throw UsageError(Text::tr("%1 takes a number from %2 to %3, not \"%4\".")
                             .arg(name, QString::number(least), QString::number(most), text(name)));
    }
    return value;
}

QString Arguments::choice(const QString& name, const QStringList& choices) const {
    QString value = text(name, choices.front());
    if (!choices.contains(value)) {
        throw UsageError(Text::tr("%1 takes one of %2, not \"%3\".").arg(name, choices.join(", "), value));
    }
    return value;
}

Parameter jsonParameter() {
    return {"--json", {}, Text::tr("Print the result as one JSON object.")};
}

Parameter deviceParameter() {
    return {"--device", "D", Text::tr("auto (default), cpu, cuda or cuda:N.")};
}

Parameter precisionParameter() {
    return {"--precision", "P",
            Text::tr("auto (default), float32, bfloat16 or float16; to analyse videos, also int8.")};
}

RuntimeOptions runtimeOptionsFrom(const Arguments& arguments, bool calibrates) {
    static const QRegularExpression devices(R"(\A(auto|cpu|cuda(:[0-9]{1,3})?)\z)");
    const QString device = arguments.text("--device", "auto");
    if (!devices.match(device).hasMatch()) {
        throw UsageError(Text::tr("--device takes auto, cpu, cuda or cuda:N, not \"%1\".").arg(device));
    }
    QStringList precisions{"auto", "float32", "bfloat16", "float16", "fp32", "bf16", "fp16"};
    if (calibrates) {
        precisions << "int8";
    }
    return {device, arguments.choice("--precision", precisions)};
}

} // namespace pugmark
