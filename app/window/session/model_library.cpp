#include "app/window/session/model_library.h"

#include "app/jobs/add_model.h"
#include "app/window/session/preferences.h"
#include "core/base/error.h"
#include "core/inference/architectures.h"
#include "core/inference/model_speed.h"
#include "core/pose/vocabularies.h"
#include "core/zoo/discovery.h"
#include "core/zoo/download.h"
#include "core/zoo/resolve.h"

#include <QDir>

namespace pugmark {

ModelLibrary::ModelLibrary(Session& session) : m_session(session) {
    refresh();
}

std::vector<ListedModel> ModelLibrary::installed(ModelRole role) const {
    std::vector<ListedModel> models = m_models;
    std::erase_if(models, [role](const ListedModel& model) {
        return !model.installed() || (model.entry != nullptr ? model.entry->role != role : role == ModelRole::Backbone);
    });
    return models;
}

void ModelLibrary::refresh() {
    m_models = listModels();
    std::erase_if(m_models, [this](const ListedModel& model) { return m_beingWritten.contains(model.name); });
    m_chosen = Preferences().text(Preferences::kModel);
    if (installedPath(m_chosen).isEmpty() || m_beingWritten.contains(m_chosen)) {
        m_chosen.clear();
        try {
            m_chosen = resolveModel({}).name;
        } catch (const Error&) {
            // There is none. An analysis says so, and what to do about it.
        }
    }
    Q_EMIT changed();
}

void ModelLibrary::choose(const QString& name) {
    Preferences().setValue(Preferences::kModel, name);
    refresh();
}

void ModelLibrary::download(const CatalogueEntry& entry) {
    for (const CatalogueEntry* needed : missingFor(entry)) {
        if (isDownloading(needed->name)) {
            continue;
        }
        Job job{.title = needed->title, .lane = Job::Lane::Files, .unit = JobStatus::Unit::Bytes};
        job.work = [needed](const JobControl& control) {
            downloadModel({.entry = *needed, .termsAccepted = true}, control);
        };
        job.done = [this, needed, &entry](bool /*failed*/) {
            m_downloads.remove(needed->name);
            if (needed == &entry && installedPath(entry.name).isEmpty()) {
                // The detector was wanted only for its sake.
                for (const CatalogueEntry* other : missingFor(entry)) {
                    stopDownload(other->name);
                }
            }
            refresh();
        };
        m_downloads.insert(needed->name, m_session.jobs().add(std::move(job)));
    }
    Q_EMIT changed();
}

void ModelLibrary::stopDownload(const QString& name) {
    m_session.jobs().stop(m_downloads.value(name));
}

void ModelLibrary::add(const QString& path, const QString& name) {
    const auto added = std::make_shared<QString>();
    Job job{.title = QFileInfo(path).fileName(), .lane = Job::Lane::Files};
    job.work = [path, name, added](const JobControl& control) { *added = addModel({path, name}, control).name; };
    job.done = [this, added](bool /*failed*/) {
        refresh();
        if (!added->isEmpty()) {
            m_session.report(Message::Kind::Note, tr("%1 is installed.").arg(*added));
        }
    };
    m_session.jobs().add(std::move(job));
}

void ModelLibrary::remove(const QString& name) {
    if (const QString failure = failureOf([&] { removeModel(name); }); !failure.isEmpty()) {
        m_session.report(Message::Kind::Error, failure);
    }
    refresh();
}

void ModelLibrary::share(const QString& name, const QString& folder) {
    m_session.background().run([name, folder] { return shareModel(name, folder); },
                               [this, name](const QString& copy) {
                                   m_session.report(
                                       Message::Kind::Note,
                                       tr("%1 and its card are in %2").arg(name, QDir::toNativeSeparators(copy)));
                               });
}

void ModelLibrary::setBeingWritten(const QString& name, bool beingWritten) {
    m_beingWritten.removeAll(name);
    if (beingWritten) {
        m_beingWritten << name;
    }
    refresh();
}

void ModelLibrary::search(const QStringList& folders) {
    m_session.background().run([folders] { return findExistingModels(folders); },
                               [this](const std::vector<FoundModel>& found) {
                                   m_found.clear();
                                   for (const auto& [entry, path] : found) {
                                       if (installedPath(entry->name).isEmpty() && !m_found.contains(entry->name)) {
                                           m_found.insert(entry->name, path);
                                       }
                                   }
                                   refresh();
                                   Q_EMIT searched(static_cast<int>(m_found.size()));
                               });
}

void ModelLibrary::measureSpeeds() {
    std::vector<ListedModel> models = m_models;
    std::erase_if(models, [](const ListedModel& model) { return !canMeasureSpeed(model); });
    // It waits for any analysis in its lane, which would slow it down.
    Job job{.title = tr("Speed of the models")};
    job.work = [models](const JobControl& control) {
        for (const QString& problem : pugmark::measureSpeeds(models, chooseRuntime({}), control).problems) {
            control.warn(problem);
        }
    };
    job.done = [this](bool /*failed*/) {
        m_measuring = false;
        refresh();
    };
    m_measuring = true;
    m_session.jobs().add(std::move(job));
    Q_EMIT changed();
}

QString describeModel(const ListedModel& model) {
    if (model.entry == nullptr && model.keypoints == 0) {
        return ModelLibrary::tr("Added by you");
    }
    if (model.entry == nullptr) {
        if (model.unfinished || model.architecture == kCompactArchitecture) {
            return (model.unfinished ? ModelLibrary::tr("Unfinished, %1 points")
                                     : ModelLibrary::tr("Your own, %1 points"))
                .arg(model.keypoints);
        }
        return ModelLibrary::tr("Your %1, %2 points")
            .arg(architectureTitle(model.architecture), QString::number(model.keypoints));
    }
    if (model.entry->role == ModelRole::Backbone) {
        return ModelLibrary::tr("A start for training on a new species");
    }
    if (model.entry->role == ModelRole::Detector) {
        return ModelLibrary::tr("Finds the animals");
    }
    const bool quadruped = model.entry->keypoints == quadrupedSkeleton().size(); // Its family's name is too long here.
    return ModelLibrary::tr("%1, %2 points")
        .arg(quadruped ? ModelLibrary::tr("Quadrupeds") : model.entry->family, QString::number(model.entry->keypoints));
}

} // namespace pugmark
