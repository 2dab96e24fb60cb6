#include "app/window/review/contender_box.h"

#include "app/window/session/file_chooser.h"
#include "app/window/session/workbench.h"
#include "widgets/controls.h"

#include <QFileInfo>

namespace pugmark {

ContenderBox::ContenderBox(Workbench& bench, const QString& objectName, bool optional)
    : m_bench(bench), m_optional(optional) {
    styleComboBox(this, objectName);
    const auto update = [this] { list(m_chosen); };
    connect(&bench.library, &ModelLibrary::changed, this, update);
    connect(&bench.session, &Session::changed, this, update);
    connect(&bench.session.document(), &ProjectDocument::runsChanged, this, update);
    connect(&bench.session, &Session::currentChanged, this, [this] {
        std::erase_if(m_fromDisk, [](const Contender& one) { return one.model.isEmpty(); });
        list(m_chosen);
    });
    connect(this, &QComboBox::activated, this, &ContenderBox::onActivated);
    update();
}

std::optional<Contender> ContenderBox::contender() const {
    return m_chosen.name.isEmpty() ? std::nullopt : std::optional(m_chosen);
}

void ContenderBox::chooseModel(const QString& model) {
    for (const ListedModel& listed : m_bench.library.installed(ModelRole::Pose)) {
        if (listed.name == model || listed.path == model) {
            list({listed.name, listed.name});
            return;
        }
    }
    const Contender other{QFileInfo(model).fileName(), model};
    if (!model.isEmpty() && std::ranges::count(m_fromDisk, other) == 0) {
        m_fromDisk.push_back(other);
    }
    list(other);
}

void ContenderBox::choosePoses(const QString& path) {
    const Contender file{.name = QFileInfo(path).fileName(), .poses = path};
    if (std::ranges::count(m_listed, file) == 0) {
        m_fromDisk.push_back(file);
    }
    list(file);
}

std::vector<Contender> ContenderBox::available() const {
    std::vector<Contender> all(m_optional ? 1 : 0);
    for (const ListedModel& model : m_bench.library.installed(ModelRole::Pose)) {
        all.push_back({model.name, model.name});
    }
    if (const VideoPointer& video = m_bench.session.current()) {
        const ProjectDocument& document = m_bench.session.document();
        int number = 0;
        bool stored = false;
        for (const auto& [id, run] : document.contents().runs) {
            if (run.video == video->id && !run.removed && !document.path().isEmpty()) {
                all.push_back({.name = QStringLiteral("Run %1: %2").arg(++number).arg(run.scorer), .run = run});
                stored = stored || id == video->run;
            }
        }
        if (video->result && !stored) {
            all.push_back({.name = QFileInfo(video->result->table).fileName(), .poses = video->result->table});
        }
    }
    all.insert(all.end(), m_fromDisk.begin(), m_fromDisk.end());
    return all;
}

void ContenderBox::list(const Contender& wanted) {
    if (std::vector<Contender> all = available(); all != m_listed || count() == 0) {
        m_listed = std::move(all);
        clear();
        for (const Contender& one : m_listed) {
            addItem(one.name.isEmpty() ? tr("Nothing") : one.name);
        }
        insertSeparator(count());
        addItems({tr("A model folder…"), tr("A pose file…")});
    }
    // A run stays the same run when its identities are swapped.
    const auto found = std::ranges::find_if(m_listed, [&](const Contender& one) {
        return one.run && wanted.run ? one.run->id == wanted.run->id : one == wanted;
    });
    const auto index = static_cast<int>(found == m_listed.end() ? 0 : found - m_listed.begin());
    setCurrentIndex(m_listed.empty() ? -1 : index);
    if (const Contender now = m_listed.empty() ? Contender() : m_listed[index]; now != m_chosen) {
        m_chosen = now;
        Q_EMIT changed();
    }
}

void ContenderBox::onActivated(int index) {
    if (index < std::ssize(m_listed)) {
        list(Contender(m_listed[index]));
        return;
    }
    const bool poses = index == count() - 1;
    list(m_chosen);
    const VideoPointer& video = m_bench.session.current();
    chooseFile(this,
               {poses ? FileRequest::Kind::File : FileRequest::Kind::Folder,
                poses ? tr("Choose poses of this video") : tr("Choose a model folder"),
                video ? QFileInfo(video->path).path() : QString(),
                {}},
               [this, poses](const QString& path) { poses ? choosePoses(path) : chooseModel(path); });
}

} // namespace pugmark
