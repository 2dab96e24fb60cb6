#include "app/window/train/train_setup.h"

#include "app/jobs/inputs.h"
#include "app/window/train/point_table.h"
#include "core/labelsets/label_source.h"
#include "core/project/label_exchange.h"
#include "core/training/label_check.h"
#include "core/training/start_model.h"

#include <QDir>

#include <algorithm>
#include <utility>

namespace pugmark {
namespace {

struct CheckedLabels {
    std::shared_ptr<const LabelSet> labels;
    QString problem;
    QStringList warnings;
};

/// Reads `path` unless `labels` are given.
CheckedLabels checkLabels(const QString& path, const std::shared_ptr<const LabelSet>& labels) {
    CheckedLabels checked{labels};
    checked.problem = failureOf([&] {
        if (!checked.labels) {
            const JobControl control{.onWarning = [&](const QString& text) { checked.warnings << text; }};
            checked.labels = std::make_shared<const LabelSet>(readLabelSource(path, control));
        }
        checkTrainable(*checked.labels, path);
    });
    return checked;
}

int countLabelled(const LabelSet& labels) {
    return static_cast<int>(
        std::ranges::count_if(labels.images, [](const LabelledImage& image) { return !image.animals.empty(); }));
}

/// What a matching job works on and finds, away from the window's thread.
struct Matching {
    std::vector<std::pair<QString, std::shared_ptr<const LabelSet>>> sets;
    std::vector<KeypointMatch> matches; ///< For the first so many sets.
    QString failure;
    bool stopped = true; ///< Also if it never began.

    void run(const QString& model, const JobControl& control) {
        control.progress(Text::tr("Loading the model"), 0, 0);
        Models models = loadModels({model});
        checkLearns(models);
        for (const auto& [path, labels] : sets) {
            KeypointMatch match = matchKeypoints(*labels, path, models, {}, control);
            if (control.stopRequested() && match.animals == 0) {
                return;
            }
            matches.push_back(std::move(match));
        }
    }
};

} // namespace

QString OfferedLabels::name() const {
    const QFileInfo file(path);
    const bool nameless = file.fileName() == "config.yaml" || file.fileName().startsWith("CollectedData");
    return stemOf(nameless ? file.path() : path);
}

TrainSetup::TrainSetup(Workbench& bench)
    : m_session(bench.session), m_library(bench.library), m_sets{std::make_shared<OfferedLabels>()},
      m_start(bench.library.chosen()) {
    const ProjectDocument* document = &m_session.document();
    connect(document, &ProjectDocument::labelsChanged, this, &TrainSetup::noteEdit);
    for (const auto signal :
         {&ProjectDocument::schemeChanged, &ProjectDocument::videosChanged, &ProjectDocument::pathChanged}) {
        connect(document, signal, this, &TrainSetup::noteEdit);
    }
    connect(document, &ProjectDocument::replaced, this, [this] {
        m_sets.front() = std::make_shared<OfferedLabels>();
        noteEdit();
    });
    connect(&bench.library, &ModelLibrary::changed, this, [this, &bench] {
        if (startsFromModel() && installedPath(m_start).isEmpty()) {
            setStart(bench.library.chosen());
        }
        update();
    });
}

std::vector<TrainSetup::Set> TrainSetup::usedSets() const {
    std::vector<Set> used = m_sets;
    std::erase_if(used, [this](const Set& set) { return !set->wanted || (set == m_sets.front() && set->frames == 0); });
    return used;
}

void TrainSetup::addSet(const QString& path) {
    const auto same = [&](const Set& set) { return !set->path.isEmpty() && QFileInfo(set->path) == QFileInfo(path); };
    if (const auto known = std::ranges::find_if(m_sets, same); known != m_sets.end()) {
        (*known)->wanted = true;
        read(*known);
    } else {
        read(m_sets.emplace_back(std::make_shared<OfferedLabels>(OfferedLabels{QFileInfo(path).absoluteFilePath()})));
    }
    update();
}

void TrainSetup::removeSet(const Set& set) {
    std::erase(m_sets, Set(set));
    dropMatching();
    update();
}

void TrainSetup::setWanted(const Set& set, bool wanted) {
    set->wanted = wanted;
    m_matchProblem.clear();
    update();
}

void TrainSetup::setStart(const QString& name) {
    if (std::exchange(m_start, name) != name) {
        for (const Set& set : m_sets) {
            set->match.reset();
        }
        dropMatching();
        update();
    }
}

void TrainSetup::setMethod(TrainMethod method) {
    m_method = method;
    if (method == TrainMethod::Transfer) {
        dropMatching();
    }
    update();
}

void TrainSetup::follow(const Recipe& recipe) {
    for (const Set& set : m_sets) {
        set->wanted = set == m_sets.front();
    }
    m_method = recipe.method;
    m_network = recipe.network;
    setStart(recipe.start);
    m_sets.front()->inherited = recipe.table;
    setMethod(recipe.method);
}

bool TrainSetup::hasTable(const OfferedLabels& set) const {
    return set.labels && set.problem.isEmpty() && (method() == TrainMethod::Transfer || set.match);
}

QStringList TrainSetup::keypoints(const OfferedLabels& set) const {
    return method() == TrainMethod::Transfer || !set.match ? QStringList() : set.match->keypoints;
}

NameTable TrainSetup::table(const OfferedLabels& set) const {
    if (method() == TrainMethod::Transfer || !set.match) {
        return settleTable(set.points(), {}, {}, set.transferCorrections);
    }
    return settleTable(set.points(), set.match->keypoints, set.match->table, set.corrections);
}

bool TrainSetup::isCorrected(const OfferedLabels& set, const QString& label) const {
    return (method() == TrainMethod::Transfer ? set.transferCorrections : set.corrections).contains(label);
}

void TrainSetup::correct(const Set& set, const NameTable& entries) {
    NameTable& corrections = method() == TrainMethod::Transfer ? set->transferCorrections : set->corrections;
    for (const QString& entry : entries) {
        if (!entry.isEmpty()) {
            corrections.remove(corrections.key(entry));
        }
    }
    corrections.insert(entries);
    Q_EMIT changed();
}

void TrainSetup::matchAgain(const Set& set) {
    if (method() == TrainMethod::Transfer) {
        set->transferCorrections.clear();
    } else {
        set->corrections.clear();
        set->match.reset();
        m_matchProblem.clear();
    }
    update();
}

void TrainSetup::setActive(bool active) {
    m_active = active;
    for (const Set& set : m_sets) {
        if (active && !set->problem.isEmpty()) {
            read(set); // The user may have put it right.
        }
    }
    update();
}

void TrainSetup::noteEdit() {
    m_projectEdited = true;
    if (m_active) {
        update();
    }
}

void TrainSetup::read(const Set& set) {
    std::shared_ptr<const LabelSet> own;
    if (set == m_sets.front()) {
        if (set->reading > 0) {
            m_projectEdited = true; // Two reads could end in the wrong order.
            return;
        }
        m_projectEdited = false;
        set->path = m_session.document().path();
        own = std::make_shared<const LabelSet>(labelSetOf(m_session.document().contents()));
    }
    ++set->reading;
    m_session.background().run([path = set->path, own] { return checkLabels(path, own); },
                               [this, set](const CheckedLabels& checked) {
                                   const QStringList pointsBefore = set->points();
                                   const int frames = checked.labels ? countLabelled(*checked.labels) : 0;
                                   set->labels = checked.labels;
                                   if (set->points() != pointsBefore ||
                                       (frames != set->frames && !set->matchAccepted)) {
                                       set->match.reset();
                                       m_matchProblem.clear();
                                   }
                                   set->frames = frames;
                                   set->problem = checked.problem;
                                   --set->reading;
                                   for (const QString& warning : checked.warnings) {
                                       m_session.report(Message::Kind::Warning, warning);
                                   }
                                   update();
                               });
}

void TrainSetup::update() {
    if (m_active && m_projectEdited) {
        read(m_sets.front());
    }
    if (const Set& own = m_sets.front(); !own->inherited.isEmpty() && own->reading == 0 && hasTable(*own)) {
        (method() == TrainMethod::Transfer ? own->transferCorrections : own->corrections) =
            entriesFor(std::exchange(own->inherited, {}), keypoints(*own));
    }
    std::vector<Set> unmatched = usedSets();
    std::erase_if(unmatched,
                  [this](const Set& set) { return set->reading > 0 || !set->problem.isEmpty() || hasTable(*set); });
    if (m_active && !unmatched.empty() && m_matchJob == 0 && m_matchProblem.isEmpty() && obstacleOfStart().isEmpty()) {
        match(unmatched);
    }
    Q_EMIT changed();
}

void TrainSetup::match(const std::vector<Set>& sets) {
    const auto matching = std::make_shared<Matching>();
    for (const Set& set : sets) {
        matching->sets.emplace_back(set->path, set->labels);
    }
    Job job{.title = tr("Matching")};
    job.work = [matching, model = m_start](const JobControl& control) {
        matching->failure = failureOf([&] { matching->run(model, control); });
        matching->stopped = control.stopRequested();
    };
    job.done = [this, matching, sets](bool /*failed*/) {
        m_matchJob = 0;
        if (!std::exchange(m_matchOutdated, false)) {
            if (matching->stopped) {
                Q_EMIT matchingStopped();
            }
            for (std::size_t index = 0; index < matching->matches.size(); ++index) {
                if (sets[index]->points() == matching->matches[index].labels) {
                    sets[index]->match = matching->matches[index];
                    sets[index]->matchAccepted = false;
                }
            }
            if (matching->matches.size() < sets.size()) {
                m_matchProblem = matching->failure.isEmpty() ? tr("Matching was stopped. Press Match again to go on.")
                                                             : matching->failure;
            }
        }
        update();
    };
    m_matchJob = m_session.jobs().add(std::move(job));
}

void TrainSetup::dropMatching() {
    m_matchProblem.clear();
    if (m_matchJob != 0) {
        m_matchOutdated = true;
        m_session.jobs().stop(m_matchJob);
    }
}

bool TrainSetup::working() const {
    return m_matchJob != 0 || std::ranges::any_of(m_sets, [](const Set& set) { return set->reading > 0; });
}

QString TrainSetup::obstacleOf(const OfferedLabels& set) const {
    if (!set.problem.isEmpty()) {
        return set.problem;
    }
    if (!hasTable(set)) {
        return m_matchProblem.isEmpty() ? tr("Matching your points with the model's…") : m_matchProblem;
    }
    const QStringList entries = table(set).values();
    if (entries.size() - entries.count(QString()) < 2) {
        return tr("A model needs at least two points of %1. Leave fewer out.").arg(set.name());
    }
    const auto paired = [&](const QString& entry) { return set.match->keypoints.contains(entry); };
    if (method() != TrainMethod::Transfer && std::ranges::count_if(entries, paired) < 2) {
        return tr("Fewer than two points of %1 are paired with the model's. Pair more, or for another kind of animal "
                  "choose the method \"Make a new model\".")
            .arg(set.name());
    }
    return {};
}

QString TrainSetup::obstacle() const {
    if (std::ranges::any_of(m_sets, [](const Set& set) { return set->reading > 0; })) {
        return tr("Reading the labels…");
    }
    const std::vector<Set> used = usedSets();
    if (used.empty()) {
        return tr("There are no labels to learn from. Label about ten frames, or add labels that you have.");
    }
    if (QString obstacle = obstacleOfStart(); !obstacle.isEmpty()) {
        return obstacle;
    }
    for (const Set& set : used) {
        if (QString obstacle = obstacleOf(*set); !obstacle.isEmpty()) {
            return obstacle;
        }
    }
    if (!missingBackbone().isEmpty()) {
        return tr("The ImageNet backbone is not on this computer yet.");
    }
    return {};
}

TrainOptions TrainSetup::accept() {
    TrainOptions options;
    options.method = method();
    options.vocabulary = TrainVocabulary::Labels;
    (startsFromModel() ? options.model : options.backbone) =
        m_start == kImageNetBackbone ? network()->imageNet : m_start;
    options.network = network() != nullptr ? network()->name : QString();
    for (const Set& set : usedSets()) {
        options.labels << set->path;
        options.tables[set->path] = table(*set);
        set->matchAccepted = true;
    }
    return options;
}

} // namespace pugmark
