#include "core/training/conversion.h"

#include "core/base/error.h"
#include "core/pose/vocabularies.h"

#include <algorithm>

namespace pugmark {

bool isTopViewMouse(const Skeleton& skeleton) {
    const Skeleton& mouse = topViewMouseSkeleton();
    return skeleton.keypoints.mid(0, mouse.size()) == mouse.keypoints;
}

QString plainName(const QString& name) {
    return name.toLower().removeIf([](QChar letter) { return !letter.isLetterOrNumber(); });
}

int findByName(const QString& name, const Skeleton& model) {
    static const QMap<QString, QString> synonyms{
        {"snout", "nose"},         {"nosetip", "nose"},       {"earl", "leftear"},           {"earr", "rightear"},
        {"earleft", "leftear"},    {"earright", "rightear"},  {"head", "headmidpoint"},      {"tailtip", "tailend"},
        {"center", "mousecenter"}, {"centre", "mousecenter"}, {"bodycenter", "mousecenter"}, {"tailroot", "tailbase"}};
    const auto usualName = [](const QString& one) { return synonyms.value(plainName(one), plainName(one)); };
    auto found = std::ranges::find(model.keypoints, plainName(name), plainName);
    if (found == model.keypoints.end()) {
        found = std::ranges::find(model.keypoints, usualName(name), usualName);
    }
    return plainName(name).isEmpty() || found == model.keypoints.end()
               ? -1
               : static_cast<int>(found - model.keypoints.begin());
}

std::vector<int> convertNames(const Skeleton& labels, const Skeleton& model, const NameTable& table,
                              const QString& path) {
    const QString known = model.keypoints.join(", ");
    std::vector<int> targets;
    for (const QString& name : labels.keypoints) {
        const int target = table.contains(name) ? model.indexOf(table[name]) : findByName(name, model);
        if (target < 0 && !table.value(name).isEmpty()) {
            throw Error(path, Text::tr("\"%1\" is mapped to \"%2\", which the model does not have. Choose among %3.")
                                  .arg(name, table[name], known));
        }
        if (const auto twin = std::ranges::find(targets, target); target >= 0 && twin != targets.end()) {
            throw Error(path, Text::tr("\"%1\" and \"%2\" both stand for %3. Leave one out with --map \"%2=\".")
                                  .arg(labels.keypoints[twin - targets.begin()], name, model.keypoints[target]));
        }
        targets.push_back(target);
    }
    if (std::ranges::count_if(targets, [](int target) { return target >= 0; }) < 2) {
        throw Error(path, Text::tr("fewer than two of its points (%1) match the model's (%2). Pair them with --map "
                                   "LABEL=KEYPOINT, or for another kind of animal use --method transfer.")
                              .arg(labels.keypoints.join(", "), known));
    }
    return targets;
}

NameTable parseNameTable(const QStringList& entries) {
    NameTable table;
    for (const QString& entry : entries) {
        const qsizetype sign = entry.lastIndexOf('=');
        if (sign <= 0) {
            throw Error(Text::tr("\"%1\" maps nothing. Write LABEL=KEYPOINT, such as back=mouse_center.").arg(entry));
        }
        table[entry.left(sign)] = entry.mid(sign + 1);
    }
    return table;
}

} // namespace pugmark
