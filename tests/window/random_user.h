#pragma once

#include "app/window/label/label_workspace.h"
#include "app/window/session/page_history.h"
#include "tests/window/expected_projects.h"
#include "tests/window/label_fixture.h"

#include <QComboBox>
#include <QListWidget>
#include <QMessageBox>
#include <QPointer>

#include <random>

namespace pugmark::test {

/// Works a window at random in a folder of its own, and notes what its projects should then hold. It reads from the
/// window only what a user sees: which file is open, what is on show, and when the Undo menu gains a step. It throws
/// std::runtime_error where the window disagrees.
class RandomUser : public QObject {
public:
    /// `note` hears of each action before it is taken.
    explicit RandomUser(std::function<void(const QString&)> note) : m_note(std::move(note)) {
        for (const QString name : {"a", "b", "more/c"}) {
            m_inputs << m_app.writeMovingSquare(name + ".mp4", kFrames);
        }
        m_inputs << writePair("a_poses.csv") << writePair("more/c_poses.csv") << writePair("lone/far/poses.csv")
                 << m_app.files.path("more") << m_app.files.put("broken.mp4", "not a video");
        watchWindow();
    }

    /// Takes one action, and returns its name; or null if the one that it drew was not on offer.
    const char* step(std::seed_seq& seed) {
        m_random.seed(seed);
        std::vector<int> weights;
        std::ranges::transform(actions(), std::back_inserter(weights), &Action::weight);
        const Action& action = actions().at(std::discrete_distribution<>(weights.begin(), weights.end())(m_random));
        m_note(action.name);
        const bool taken = (this->*action.take)();
        check();
        if (below(4) == 0) { // So that other actions come before the window has caught up.
            QCoreApplication::processEvents();
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            check();
        }
        return taken ? action.name : nullptr;
    }

    /// Quits, and reads every project from the disk.
    void finish() {
        m_note("finish");
        leave();
        for (const QString& path : projectFiles()) {
            m_app.session().open({path});
            waitFor("a project to open", [&] { return m_expected.path == path; });
            check();
        }
    }

    struct Action {
        const char* name;
        int weight;
        bool (RandomUser::*take)();
    };

    static const std::vector<Action>& actions() {
        using U = RandomUser;
        static const std::vector<Action> all{{"open a file", 50, &U::openFile},
                                             {"open a project", 12, &U::openProject},
                                             {"choose a video", 40, &U::chooseVideo},
                                             {"seek", 110, &U::seek},
                                             {"play or pause", 10, &U::play},
                                             {"switch workspaces", 25, &U::switchWorkspace},
                                             {"switch tabs", 15, &U::switchTab},
                                             {"place a point", 220, &U::placePoint},
                                             {"nudge a point", 50, &U::nudgePoint},
                                             {"delete a point", 40, &U::deletePoint},
                                             {"adopt a prediction", 25, &U::adopt},
                                             {"take the last pose", 30, &U::takeLastPose},
                                             {"delete an animal", 20, &U::deleteAnimal},
                                             {"add or remove an individual", 8, &U::editIndividuals},
                                             {"edit the skeleton", 15, &U::editSkeleton},
                                             {"swap identities", 30, &U::swap},
                                             {"undo", 130, &U::undo},
                                             {"redo", 90, &U::redo},
                                             {"start a job", 15, &U::startJob},
                                             {"stop a job", 25, &U::stopJob},
                                             {"wait for the jobs", 2, &U::awaitJobs},
                                             {"close a video", 10, &U::closeVideo},
                                             {"remove a video", 5, &U::removeVideo},
                                             {"close the project", 5, &U::closeProject},
                                             {"save as", 3, &U::saveAs},
                                             {"read the disk", 15, &U::readDisk},
                                             {"quit", 1, &U::quit}};
        return all;
    }

private:
    static constexpr int kFrames = 6;
    static constexpr float kUpperY = 40;
    static constexpr float kLowerY = 110;

    static void require(bool holds, const QString& complaint) {
        if (!holds) {
            throw std::runtime_error(complaint.toStdString());
        }
    }
    static void requireSame(const UserWork& expected, const ProjectContents& found, const QString& where) {
        const QString difference = expected.differenceTo(UserWork::of(found));
        require(difference.isEmpty(), where + ": " + difference);
    }
    static void waitFor(const QString& what, const std::function<bool()>& condition) {
        for (const QDeadlineTimer limit(300'000); !condition(); QThread::usleep(200)) {
            require(!limit.hasExpired(), "waited in vain for " + what);
            QCoreApplication::processEvents();
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        }
    }

    int below(qsizetype count) { return static_cast<int>(m_random() % count); }
    template <typename List>
    auto anyOf(const List& list) {
        return *std::next(list.begin(), below(std::ssize(list)));
    }

    /// Two animals that keep to their lanes. The file's name is their scorer.
    QString writePair(const QString& name) {
        Tracks tracks(Skeleton{{"nose", "tail"}, {{0, 1}}}, {"upper", "lower"});
        tracks.scorer = QFileInfo(name).fileName();
        const auto at = [](float y) { return Pose{{70, y, 0.9F}, {40, y, 0.9F}}; };
        for (int frame = 0; frame < kFrames; ++frame) {
            tracks.append(std::vector{at(kUpperY), at(kLowerY)});
        }
        writeTracks(TrackSource::of(tracks), TrackFormat::DlcCsv, m_app.files.put(name, {}));
        return m_app.files.path(name);
    }

    // The window's parts. Searching all its widgets at each step would take most of the time.

    template <typename Part>
    Part& part(const QString& name = {}, const QObject* parent = nullptr) {
        QPointer<QObject>& known = m_parts[Part::staticMetaObject.className() + name];
        if (!known) {
            known = (parent != nullptr ? parent : &m_app.window())->findChild<Part*>(name);
            require(known, "the window has no " + name);
        }
        return static_cast<Part&>(*known);
    }
    LabelWorkspace& labelPage() { return part<LabelWorkspace>(); }
    LabelView& view() { return labelPage().labelling().view(); }
    bool trigger(const QString& name, const QObject* parent = nullptr) {
        auto& action = part<QAction>(name, parent);
        const bool offered = action.isEnabled();
        action.trigger();
        return offered;
    }
    bool click(const QString& name, const QObject* parent = nullptr) {
        auto& button = part<QAbstractButton>(name, parent);
        const bool offered = button.isVisible() && button.isEnabled();
        if (offered) {
            button.click();
        }
        return offered;
    }
    void type(const QString& field, const QString& text) {
        auto& edit = part<QLineEdit>(field);
        edit.setFocus(); // Else Enter would be the picture's.
        edit.selectAll();
        edit.insert(text);
        QTest::keyClick(&edit, Qt::Key_Return);
    }

    void watchWindow() {
        const ProjectDocument* document = &m_app.document();
        const auto noteRemoved = [this, document] {
            m_expected.removed.clear();
            for (const auto& [id, video] : document->contents().videos) {
                if (video.removed) {
                    m_expected.removed.insert(video.path);
                }
            }
        };
        connect(document, &ProjectDocument::videosChanged, this, noteRemoved);
        connect(document, &ProjectDocument::replaced, this, [this, document] { m_expected.open(document->path()); });
        connect(document, &ProjectDocument::pathChanged, this,
                [this, document] { m_expected.moveTo(document->path()); });
        connect(document, &ProjectDocument::historyChanged, this, [this] {
            if (!m_withinStep) {
                m_expected.beginStep();
            }
        });
        connect(&m_app.session(), &Session::messagePosted, this, [this](const Message& message) {
            m_note("  message: " + message.text);
            static const QRegularExpression deserved("broken[.]mp4|^Identities were swapped while a job");
            if (message.kind == Message::Kind::Error && !message.text.contains(deserved)) {
                m_errors << message.text;
            }
        });
    }

    void check() {
        const ProjectDocument& document = m_app.document();
        require(m_errors.isEmpty(), "the window reported " + m_errors.join("; "));
        requireSame(m_expected.work, document.contents(), "in the window");
        require(std::ranges::includes(m_expected.removable, m_expected.removed), "a video left the project by itself");
        require(document.canUndo() != m_expected.past.empty() && document.canRedo() != m_expected.future.empty(),
                "the history has lost or gained a step");
        const VideoPointer video = m_app.session().current();
        const Tracks* tracks = m_app.session().view().tracks();
        if (video && video->run != 0 && tracks != nullptr && tracks->scorer.endsWith(".csv")) {
            bool swapped = false;
            for (int frame = 0; frame < kFrames; ++frame) {
                swapped = swapped != m_expected.work.swaps.contains({video->path, tracks->scorer, frame});
                require(tracks->pose(frame, 0)[0].y == (swapped ? kLowerY : kUpperY), "the swaps on show are wrong");
            }
        }
    }

    QStringList projectFiles() const {
        QStringList paths;
        for (const auto& [path, work] : m_expected.closed) {
            paths << path;
        }
        return paths;
    }

    // Opening and looking.

    bool openFile() {
        const QStringList paths =
            below(4) > 0 ? QStringList{anyOf(m_inputs)} : QStringList{anyOf(m_inputs), anyOf(m_inputs)};
        m_note("  " + paths.join(' '));
        m_app.drop(paths);
        return true;
    }
    bool openProject() {
        const QStringList paths = projectFiles() << m_expected.path;
        const QString path = anyOf(paths);
        m_note("  " + path);
        return !path.isEmpty() && m_app.drop({path}) == Qt::CopyAction;
    }
    bool chooseVideo() {
        auto& list = part<QListWidget>("videos");
        if (list.count() > 0) {
            list.setCurrentRow(below(list.count()));
        }
        return list.count() > 0;
    }
    bool seek() {
        m_app.session().playhead().jump(below(kFrames));
        return m_app.session().playhead().frames() > 0;
    }
    bool play() {
        QTest::keyClick(&m_app.window(), Qt::Key_Space);
        return true;
    }
    bool switchWorkspace() {
        const QString name = anyOf(QStringList{"tab:analyze", "tab:label", "tab:train", "tab:review", "tab:behavior",
                                               "tab:space", "tab:live", "manageModels"});
        m_note("  " + name);
        return click(name);
    }
    bool switchTab() {
        static const QRegularExpression tabs("^tab:");
        return clickAnyOf(m_app.window().findChildren<QAbstractButton*>(tabs));
    }
    bool clickAnyOf(QList<QAbstractButton*> buttons) {
        buttons.removeIf([](const QWidget* button) { return !button->isVisible() || !button->isEnabled(); });
        if (!buttons.isEmpty()) {
            QAbstractButton* button = anyOf(buttons);
            m_note("  " + button->objectName());
            button->click();
        }
        return !buttons.isEmpty();
    }

    // Editing.

    /// Goes to a tab of Label, and waits for the picture. False if there is none to wait for.
    bool goToLabel(const QString& tab) {
        Session& session = m_app.session();
        const auto& canvas = part<LabelCanvas>();
        const auto hasPicture = [&] {
            return session.current() && !session.current()->posesOnly() && session.current()->problem.isEmpty();
        };
        if (!hasPicture()) {
            return false;
        }
        if (!canvas.isVisible()) {
            click("tab:label");
        }
        session.playhead().setPlaying(false);
        waitFor("the picture", [&] {
            return !hasPicture() || !canvas.isVisible() ||
                   (session.playhead().frames() > 0 && canvas.shownFrame() == session.playhead().frame());
        });
        if (!hasPicture() || !canvas.isVisible()) {
            return false;
        }
        return part<QAbstractButton>(tab, &labelPage()).isChecked() || click(tab);
    }

    /// Selects an animal and aims at one of its points. `gesture` gets the animal as it is on show and the point's
    /// name; it works the window and changes the animal as it should change, or else returns false.
    bool editAnimal(const std::function<bool(UserWork::Animal&, const QString&)>& gesture) {
        if (!goToLabel("tab:points") || (view().skeleton().size() == 0 && !editSkeleton()) ||
            !goToLabel("tab:points") || !view().editable()) {
            return false;
        }
        view().select(below(view().individuals().size()));
        view().aimAt(below(view().skeleton().size()));
        const UserWork::AnimalKey key = shownKey(view().frame());
        const QString point = view().nameOf(view().point());
        m_note(QString("  %1 of %2 in %3 %4")
                   .arg(point)
                   .arg(view().individual())
                   .arg(std::get<0>(key))
                   .arg(view().frame()));
        UserWork::Animal animal = UserWork::named(view().skeleton().keypoints, view().animal().points);
        const UserWork::Animal labelled = view().animal().guessed() ? UserWork::Animal() : animal;
        require(UserWork::same(m_expected.work.at(key), labelled) || m_expected.removed.contains(std::get<0>(key)),
                "the picture shows " + UserWork::describe(labelled) + " for " +
                    UserWork::describe(m_expected.work.at(key)));
        if (!gesture(animal, point)) {
            return false;
        }
        m_expected.work.animals[key] = animal;
        return true;
    }
    UserWork::AnimalKey shownKey(std::int64_t frame) {
        return {m_app.session().current()->path, frame, view().individual()};
    }

    bool placePoint() {
        return editAnimal([this](UserWork::Animal& animal, const QString& point) {
            auto& canvas = part<LabelCanvas>();
            const QPoint spot = canvas.toScreen().map(QPointF(10 + below(180), 10 + below(130))).toPoint();
            const QPointF place = canvas.toScreen().inverted().map(QPointF(spot));
            const bool occluded = below(4) == 0;
            QTest::mouseClick(&canvas, occluded ? Qt::RightButton : Qt::LeftButton, Qt::ShiftModifier, spot);
            animal[point] = {static_cast<float>(place.x()), static_cast<float>(place.y()),
                             occluded ? Visibility::Occluded : Visibility::Visible};
            return true;
        });
    }
    /// However many there are, they are one step.
    bool nudgePoint() {
        return editAnimal([this](UserWork::Animal& animal, const QString& point) {
            for (int left = animal.contains(point) ? 1 + below(3) : 0; left > 0; --left) {
                trigger("nudgeRight");
                animal[point].x += 1;
                m_withinStep = true;
            }
            return std::exchange(m_withinStep, false);
        });
    }
    bool deletePoint() {
        return editAnimal([this](UserWork::Animal& animal, const QString& point) {
            return animal.erase(point) > 0 && trigger("deletePoint");
        });
    }
    bool adopt() {
        return editAnimal([this](UserWork::Animal&, const QString&) { return trigger("adopt"); });
    }
    bool takeLastPose() {
        return editAnimal([this](UserWork::Animal& animal, const QString&) {
            for (std::int64_t frame = view().frame() - 1; frame >= 0; --frame) {
                if (animal = m_expected.work.at(shownKey(frame)); !animal.empty()) {
                    return trigger("copyLast");
                }
            }
            return false;
        });
    }
    bool deleteAnimal() {
        return editAnimal([this](UserWork::Animal& animal, const QString&) {
            return !std::exchange(animal, {}).empty() && trigger("deleteAnimal");
        });
    }
    bool editIndividuals() {
        if (below(2) == 0) {
            return goToLabel("tab:points") && trigger("newAnimal");
        }
        const bool shown = goToLabel("tab:skeleton");
        const int individual = view().individual();
        if (!shown || !click("removeIndividual")) {
            return false;
        }
        m_expected.work.removeIndividual(individual);
        return true;
    }
    bool editSkeleton() {
        if (!goToLabel("tab:skeleton")) {
            return false;
        }
        const QStringList names = m_app.document().skeleton().keypoints;
        const QString fresh = "point" + QString::number(++m_names);
        const int kind = names.isEmpty() ? 0 : below(4);
        if (kind == 0) {
            type("newPoint", fresh);
            return true;
        }
        const int point = below(names.size());
        m_note(QString("  %1 %2").arg(QStringList{{}, "move", "rename", "remove"}.at(kind), names.at(point)));
        part<QListWidget>("skeletonPoints").setCurrentRow(point);
        if (kind == 1) {
            return click("moveUp");
        }
        if (kind == 2) {
            type("pointName", fresh);
        } else {
            click("removePoint");
        }
        m_expected.work.renamePoint(names.at(point), kind == 2 ? fresh : QString());
        return true;
    }
    bool swap() {
        if (!goToLabel("tab:swaps") || !part<QAbstractButton>("swap").isEnabled()) {
            return false;
        }
        const UserWork::SwapKey key{m_app.session().current()->path, m_app.session().view().tracks()->scorer,
                                    m_app.session().playhead().frame()};
        click("swap");
        m_expected.work.swap(key);
        return true;
    }
    bool undo() { return travel(true); }
    bool redo() { return travel(false); }
    bool travel(bool back) {
        const auto* own = m_app.window().findChild<PageHistory*>(); // 3D has a history of its own.
        const bool elsewhere = own != nullptr && static_cast<const QWidget*>(own->parent())->isVisible();
        const bool possible = !elsewhere && !(back ? m_expected.past : m_expected.future).empty();
        m_withinStep = true;
        require(trigger(back ? "undo" : "redo") == possible, "the Edit menu is out of date");
        m_withinStep = false;
        if (possible) {
            m_expected.travel(back);
        }
        return possible;
    }

    // Jobs.

    bool startJob() {
        const int kind = below(8);
        if (kind < 2) {
            return trigger("analyzeCurrent");
        }
        if (kind == 2) {
            return goToLabel("tab:points") && trigger("carry");
        }
        if (kind == 3) {
            part<QComboBox>("suggestMethod").setCurrentIndex(below(3));
            return goToLabel("tab:frames") && click("suggest");
        }
        if (kind == 4) {
            return goToLabel("tab:swaps") && trigger("findLikelySwaps");
        }
        static const QRegularExpression starters("^(analyzeAll|resumeAnalyses|train|compare)$");
        click(anyOf(QStringList{"tab:analyze", "tab:train", "tab:review"}));
        return clickAnyOf(m_app.window().findChildren<QAbstractButton*>(starters));
    }
    bool stopJob() {
        return !m_app.idle() && (below(2) == 0 ? trigger("stopAllJobs")
                                               : clickAnyOf(m_app.window().findChildren<QAbstractButton*>("stopJob")));
    }
    /// All but a training, which would take minutes.
    bool awaitJobs() {
        JobQueue& jobs = m_app.session().jobs();
        waitFor("the jobs", [&] {
            for (const JobStatus& job : jobs.statuses()) {
                if (job.title == "Training" && job.state != JobStatus::State::Stopping) {
                    jobs.stop(job.id);
                }
            }
            return m_app.idle();
        });
        return true;
    }

    // Closing and saving.

    bool closeVideo() { return trigger("closeVideo"); }
    bool closeProject() { return trigger("closeProject"); }
    bool removeVideo() {
        if (!part<QAction>("removeVideo").isEnabled()) {
            return false;
        }
        m_expected.removable.insert(m_app.session().current()->path);
        return trigger("removeVideo");
    }
    bool saveAs() {
        return m_app.session().current() &&
               m_app.window().bench().project.saveAs(m_app.files.path(QString("copy%1.pugmark").arg(++m_names)));
    }
    /// What a crash at this moment would leave.
    bool readDisk() {
        if (!m_expected.path.isEmpty()) {
            requireSame(m_expected.work, Project(m_expected.path, OpenMode::ReadOnly).contents(), "on the disk");
        }
        return !m_expected.path.isEmpty();
    }
    bool quit() {
        if (!m_app.idle() && below(3) == 0) {
            require(!m_app.window().close(), "the window closed during a job");
            child<QMessageBox>(m_app.window()).reject();
            showActive(m_app.window(), m_app.window().size());
        } else {
            leave();
        }
        return true;
    }
    void leave() {
        const bool busy = !m_app.idle();
        require(m_app.window().close() != busy, "the window should ask during a job, and only then");
        if (busy) {
            m_app.press("stopAndQuit");
            waitFor("the window to close", [&] { return !m_app.window().isVisible(); });
        }
        check();
        m_expected.open({});
        m_app.restart();
        watchWindow();
        for (const auto& [path, work] : m_expected.closed) {
            requireSame(work, Project(path, OpenMode::ReadOnly).contents(), "after quitting, in " + path);
        }
    }

    std::function<void(const QString&)> m_note;
    std::mt19937 m_random;
    ExpectedProjects m_expected;
    QStringList m_inputs;
    QStringList m_errors;
    QHash<QString, QPointer<QObject>> m_parts;
    int m_names = 0;
    bool m_withinStep = false; ///< The history changes, but gains no step.
    LabelFixture m_app;
};

} // namespace pugmark::test
