#pragma once

#include "app/window/session/workbench.h"
#include "app/window/train/recipe.h"
#include "core/training/matching.h"
#include "core/training/new_network.h"
#include "core/training/train.h"

namespace pugmark {

/// One source of labels in the Train workspace.
struct OfferedLabels {
    QString path; ///< Empty for a project that has no file yet.
    bool wanted = true;
    int reading = 0;                        ///< Reads that are under way.
    std::shared_ptr<const LabelSet> labels; ///< Null until it is read, and if it cannot be.
    int frames = 0;                         ///< Those with labels.
    QString problem;                        ///< Why it cannot train a model.
    std::optional<KeypointMatch> match;     ///< With the start model.
    bool matchAccepted = false;             ///< A training used it, so more labels do not change it.
    NameTable corrections;
    NameTable transferCorrections;
    NameTable inherited; ///< An earlier training's table, which becomes corrections once the keypoints are known.

    /// Its file's name, or where that says nothing, its folder's.
    QString name() const;
    QStringList points() const { return labels ? labels->skeleton.keypoints : QStringList(); }
};

/// What to train on, and from what. It reads, checks and matches the labels in the background, and has no widgets.
class TrainSetup : public QObject {
    Q_OBJECT
public:
    using Set = std::shared_ptr<OfferedLabels>;

    explicit TrainSetup(Workbench& bench);

    /// The project's first.
    const std::vector<Set>& sets() const { return m_sets; }
    /// Those that are wanted, without a project that has no labels.
    std::vector<Set> usedSets() const;
    void addSet(const QString& path);
    void removeSet(const Set& set);
    void setWanted(const Set& set, bool wanted);

    /// As in Recipe.
    const QString& start() const { return m_start; }
    void setStart(const QString& name);
    bool startsFromModel() const { return m_start != kImageNetBackbone && m_start != kNoBackbone; }
    TrainMethod method() const { return startsFromModel() ? m_method : TrainMethod::Transfer; }
    void setMethod(TrainMethod method);
    /// That of a new model; null if it is to have the network of the start model.
    const NewNetwork* network() const;
    /// By its name; empty for the start model's.
    void setNetwork(const QString& name);
    /// The name in the zoo of the ImageNet weights that it starts from, if they are yet to be downloaded.
    QString missingBackbone() const;
    /// A remark on the start model's detector if that cannot be trained; else empty.
    QString detectorNote() const;
    /// Takes over its start, its method, its network and its table, for the project's labels alone.
    void follow(const Recipe& recipe);

    /// Whether table() and keypoints() are known for the set.
    bool hasTable(const OfferedLabels& set) const;
    /// The start model's that labels can stand for.
    QStringList keypoints(const OfferedLabels& set) const;
    NameTable table(const OfferedLabels& set) const;
    bool isCorrected(const OfferedLabels& set, const QString& label) const;
    /// A label that had one of these keypoints loses it.
    void correct(const Set& set, const NameTable& entries);
    /// Forgets the set's corrections too.
    void matchAgain(const Set& set);

    /// While it is not active, nothing is read or matched.
    void setActive(bool active);
    /// Reading or matching.
    bool working() const;
    /// What keeps training from starting, and what to do; empty if nothing does.
    QString obstacle() const;
    /// The labels, the start, the method and the tables, which from now on outlast new labels. Only with no obstacle.
    TrainOptions accept();

Q_SIGNALS:
    void changed();
    /// By the user. A table may still have come of the pictures seen so far.
    void matchingStopped();

private:
    void noteEdit();
    void read(const Set& set);
    void update();
    void match(const std::vector<Set>& sets);
    void dropMatching();
    QString obstacleOf(const OfferedLabels& set) const;
    ListedModel listedStart() const;
    QString obstacleOfStart() const;

    Session& m_session;
    const ModelLibrary& m_library;
    std::vector<Set> m_sets;
    QString m_start;
    QString m_network;
    TrainMethod m_method = TrainMethod::Replay;
    bool m_active = false;
    bool m_projectEdited = true;
    int m_matchJob = 0;
    bool m_matchOutdated = false; ///< The running job's result is not wanted.
    QString m_matchProblem;
};

} // namespace pugmark
