#include "app/cluster/resources.h"

#include "core/base/error.h"

#include <QRegularExpression>

namespace pugmark {
namespace {

void requireForm(const QString& value, const QString& pattern, const QString& message) {
    if (!value.isEmpty() && !QRegularExpression(QRegularExpression::anchoredPattern(pattern)).match(value).hasMatch()) {
        throw Error(message.arg(value));
    }
}

void requireRange(int value, int least, int most, const QString& message) {
    if (value < least || value > most) {
        throw Error(message.arg(least).arg(most));
    }
}

} // namespace

void ClusterResources::check() const {
    const QString name = R"([\w.@+][\w.@+:/-]*)";
    requireForm(partition, name + "(," + name + ")*",
                Text::tr("\"%1\" cannot be a partition. Give a name that sinfo lists."));
    requireForm(account, name, Text::tr("\"%1\" cannot be an account. Give its name, without spaces or quotes."));
    // Slurm would also take 4:00, but as four minutes.
    requireForm(time, R"(\d{1,6}|\d{1,4}:[0-5]\d:[0-5]\d|\d{1,3}-\d{1,2}(:[0-5]\d){0,2})",
                Text::tr("\"%1\" is no clear time limit. Write 4:00:00 for four hours, or 2-00 for two days."));
    requireForm(memory, R"([1-9]\d{0,6}[MGTmgt])", Text::tr("\"%1\" is no amount of memory. Write it as 8G or 500M."));
    requireForm(gpus, R"((\w[\w.-]*:)?\d{1,2})",
                Text::tr("\"%1\" is no number of GPUs. Write 1, or with a type, a100:1."));
    requireRange(cores, 1, kMaxCores, Text::tr("The number of cores must be from %1 to %2."));
    requireRange(throttle, 0, kMaxTasks, Text::tr("The number of tasks at once must be from %1 to %2."));
    requireRange(maxTasks, 1, kMaxTasks, Text::tr("The largest number of tasks must be from %1 to %2."));
}

QJsonObject ClusterResources::toJson() const {
    return {{"partition", partition}, {"account", account}, {"time", time},         {"cores", cores},
            {"memory", memory},       {"gpus", gpus},       {"throttle", throttle}, {"max_tasks", maxTasks}};
}

ClusterResources ClusterResources::fromJson(const QJsonObject& json) {
    const ClusterResources usual;
    return {.partition = json["partition"].toString(),
            .account = json["account"].toString(),
            .time = json["time"].toString(usual.time),
            .cores = json["cores"].toInt(usual.cores),
            .memory = json["memory"].toString(usual.memory),
            .gpus = json["gpus"].toString(),
            .throttle = json["throttle"].toInt(usual.throttle),
            .maxTasks = json["max_tasks"].toInt(usual.maxTasks)};
}

} // namespace pugmark
