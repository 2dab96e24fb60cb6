#include "core/training/conversion_plan.h"

#include "core/base/error.h"
#include "core/labelsets/label_source.h"
#include "core/pose/vocabularies.h"
#include "core/training/label_check.h"
#include "core/training/matching.h"
#include "core/training/median.h"
#include "core/training/name_table_file.h"
#include "core/training/superset.h"
#include "core/zoo/catalogue.h"

namespace pugmark {
namespace {

/// What the user has settled for each set.
std::vector<NameTable> usersTables(std::span<const ConvertedSet> sets, const TrainOptions& options) {
    std::vector<NameTable> tables(sets.size());
    for (const QString& file : options.tableFiles) {
        bool used = false;
        for (std::size_t index = 0; index < sets.size(); ++index) {
            const NameTable table = readNameTable(file, sets[index].labels.skeleton.keypoints);
            used = used || !table.isEmpty();
            tables[index].insert(table);
        }
        if (!used) {
            throw Error(file, Text::tr("this table names none of the labels (%1). Choose another one.")
                                  .arg(sets.front().labels.skeleton.keypoints.join(", ")));
        }
    }
    for (std::size_t index = 0; index < sets.size(); ++index) {
        tables[index].insert(options.source.table);
        tables[index].insert(options.tables.value(sets[index].path));
    }
    return tables;
}

/// The crop is centred on the body and leaves room for the tail, whose extent says little about the animal's size.
PoseSpec newMouseSpec() {
    PoseSpec spec{topViewMouseSkeleton(), {.inputSize = 128, .context = 2.6F}};
    for (int index = 0; index < spec.skeleton.size(); ++index) {
        const QString& name = spec.skeleton.keypoints[index];
        if (name == "tail_base" || !(name.startsWith("tail") || name.endsWith("_tip"))) {
            spec.framing.anchors.push_back(index);
        }
    }
    return spec;
}

/// Every point frames the crop, which leaves a fifth of the animal's length free at either end.
Framing newCompactFraming(std::span<const ConvertedSet> sets, int keypoints) {
    std::vector<float> shares{0.8F};
    for (const ConvertedSet& set : sets) {
        for (const LabelledImage& image : set.labels.images) {
            for (const LabelledAnimal& animal : image.animals) {
                if (const Box box = bodyBox(animal.points, {}); box.diagonal() > 0) {
                    shares.push_back(std::max(box.width, box.height) / box.diagonal());
                }
            }
        }
    }
    std::ranges::sort(shares);
    Framing framing{.inputSize = keypoints > 10 ? 160 : 128,
                    .context = std::max(std::round(14 * shares[shares.size() * 9 / 10]) / 10, 1.1F)};
    for (int index = 0; index < keypoints; ++index) {
        framing.anchors.push_back(index);
    }
    return framing;
}

bool transfersToMouse(std::span<const ConvertedSet> sets, std::span<const NameTable> tables,
                      const TrainOptions& options, bool compact, const JobControl& control) {
    if (options.composedScenes || options.vocabulary != TrainVocabulary::Automatic) {
        return options.composedScenes || options.vocabulary == TrainVocabulary::TopViewMouse;
    }
    if (!compact || options.cropAugmentation || options.backbone.isEmpty() ||
        findInCatalogue(options.backbone) != nullptr) {
        return false;
    }
    const Skeleton& mouse = topViewMouseSkeleton();
    for (std::size_t index = 0; index < sets.size(); ++index) {
        const NameTable named = matchByName(sets[index].labels.skeleton, mouse, tables[index]);
        if (std::ranges::count_if(named, [&](const QString& name) { return mouse.indexOf(name) >= 0; }) < 2) {
            return false;
        }
    }
    control.warn(Text::tr("The labels have names of a mouse seen from above, so the model gets all 27 of those points. "
                          "For the labels' own points, or another animal, give --vocabulary labels."));
    return true;
}

NameTable matchedTable(const ConvertedSet& set, const NameTable& given, Models& models, bool newKeypoints,
                       const JobControl& control) {
    const Skeleton& labels = set.labels.skeleton;
    NameTable table = matchByName(labels, models.skeleton(), given);
    if (table.size() == labels.size()) {
        return table;
    }
    const KeypointMatch match = matchKeypoints(set.labels, set.path, models, {given}, control);
    QStringList guesses;
    for (int index = 0; index < labels.size(); ++index) {
        const QString& label = labels.keypoints[index];
        if (!table.contains(label)) {
            const bool matched = match.reasons[index] == KeypointMatch::Reason::Position;
            table[label] = matched || newKeypoints ? match.table[label] : QString();
            guesses << label + '=' + table[label];
        }
    }
    if (!control.stopRequested()) {
        control.warn(Text::tr("%1: labels without a keypoint of their name were matched by position (+ marks a new "
                              "keypoint): %2. Correct any with --map.")
                         .arg(set.path, guesses.join(", ")));
    }
    return table;
}

/// Crops are framed by the model's own points, so the labels must keep hold of those.
void checkEnoughMatched(const ConvertedSet& set, const Skeleton& model, bool transfer) {
    const auto usable = [&](int target) { return target >= 0 && target < model.size(); };
    if (std::ranges::count_if(set.targets, usable) >= 2) {
        return;
    }
    if (transfer) {
        throw Error(set.path, Text::tr("fewer than two of its points are left to train on. Leave fewer out."));
    }
    throw Error(set.path,
                Text::tr("fewer than two of its points (%1) match the model's (%2). Pair them in the table "
                         "(--map LABEL=KEYPOINT), or for another kind of animal train a new model (--method transfer).")
                    .arg(set.labels.skeleton.keypoints.join(", "), model.keypoints.join(", ")));
}

} // namespace

std::vector<ConvertedSet> readLabelSets(const QStringList& paths, const JobControl& control) {
    std::vector<ConvertedSet> sets;
    for (const QString& path : paths) {
        sets.push_back({path, readLabelSource(path, control)});
        checkTrainable(sets.back().labels, path);
    }
    return sets;
}

float medianDiagonal(const ConvertedLabels& labels) {
    std::vector<float> diagonals;
    for (const ConvertedSet& set : labels.sets) {
        for (const LabelledImage& image : set.labels.images) {
            for (const LabelledAnimal& animal : image.animals) {
                if (const float diagonal = bodyBox(animal.points, {}).diagonal(); diagonal > 0) {
                    diagonals.push_back(diagonal);
                }
            }
        }
    }
    return diagonals.empty() ? 0 : middleOf(diagonals);
}

ConvertedLabels convertLabels(std::vector<ConvertedSet> sets, StartModel& start, const TrainOptions& options,
                              const JobControl& control) {
    const std::vector<NameTable> tables = usersTables(sets, options);
    const bool transfer = options.method == TrainMethod::Transfer;
    if (transfer ? transfersToMouse(sets, tables, options, start.compact(), control) : options.composedScenes) {
        if (!start.compact() || !(transfer || start.spec.skeleton.keypoints == topViewMouseSkeleton().keypoints)) {
            throw Error(start.path, Text::tr("composed scenes train only compact models with the 27 points of a mouse "
                                             "seen from above. Start from %1.")
                                        .arg(kStarterModel));
        }
        if (transfer) {
            start.replaceHead(newMouseSpec(), options.seed);
        }
        for (std::size_t index = 0; index < sets.size(); ++index) {
            ConvertedSet& set = sets[index];
            set.targets = convertNames(set.labels.skeleton, start.spec.skeleton, tables[index], set.path);
            warnOfUnused(set, tables[index], control);
        }
        return {std::move(sets), true, true};
    }

    Superset superset(transfer ? Skeleton() : start.spec.skeleton);
    for (std::size_t index = 0; index < sets.size(); ++index) {
        ConvertedSet& set = sets[index];
        NameTable table = tables[index];
        if (!transfer && start.models) {
            table = matchedTable(set, table, *start.models, options.newKeypoints, control);
        }
        if (control.stopRequested()) {
            return {};
        }
        set.targets = superset.add(set.labels.skeleton, table, set.path);
        checkEnoughMatched(set, transfer ? superset.skeleton() : start.spec.skeleton, transfer);
    }
    if (transfer) {
        PoseSpec spec{superset.skeleton()};
        if (start.compact()) {
            spec.framing = newCompactFraming(sets, spec.skeleton.size());
        } else if (options.inputSize != kAutomatic) {
            spec.framing.inputSize = options.inputSize / 32 * 32; // Any other is refused later.
        }
        start.replaceHead(spec, options.seed);
    } else {
        start.extend(superset.skeleton(), options.seed);
    }
    return {std::move(sets), superset.knowsSides()};
}

} // namespace pugmark
