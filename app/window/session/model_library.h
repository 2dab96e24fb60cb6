#pragma once

#include "app/window/session/session.h"
#include "core/zoo/store.h"

#include <QHash>

namespace pugmark {

/// The model store as the window sees it: what is installed, which model is chosen, and the jobs that change that.
class ModelLibrary : public QObject {
    Q_OBJECT
public:
    explicit ModelLibrary(Session& session);

    const std::vector<ListedModel>& models() const { return m_models; }
    /// The installed ones that may be of this role; what the user's own checkpoints are is known only on loading them.
    std::vector<ListedModel> installed(ModelRole role) const;
    /// Reads the store again.
    void refresh();

    /// The user's choice while it is installed, else the one that the command line would take.
    QString chosen() const { return m_chosen; }
    void choose(const QString& name);

    /// Only after the user has accepted the entry's terms. Also fetches the detector that a pose model needs.
    void download(const CatalogueEntry& entry);
    bool isDownloading(const QString& name) const { return m_downloads.contains(name); }
    void stopDownload(const QString& name);

    /// Checks what addModel() takes, and copies it into the store. An empty `name` is as in AddModelOptions.
    void add(const QString& path, const QString& name = {});
    void remove(const QString& name);
    /// Exports a model into `folder`, as a folder with its card.
    void share(const QString& name, const QString& folder);
    /// While a job writes a model, it is not listed, so that nothing loads or removes it.
    void setBeingWritten(const QString& name, bool beingWritten);

    /// Looks for what DeepLabCut has downloaded, in the usual places and in `folders`.
    void search(const QStringList& folders = {});
    /// Where search() saw the model of this name; empty if it did not.
    QString foundPath(const QString& name) const { return m_found.value(name); }

    /// Times every model that can be timed, as a job.
    void measureSpeeds();
    bool isMeasuring() const { return m_measuring; }

Q_SIGNALS:
    void changed();
    /// With the number of models found that are not installed.
    void searched(int found);

private:
    Session& m_session;
    std::vector<ListedModel> m_models;
    QString m_chosen;
    QHash<QString, int> m_downloads; ///< The job for each name.
    QHash<QString, QString> m_found;
    QStringList m_beingWritten;
    bool m_measuring = false;
};

/// What a model is for, in a few words.
QString describeModel(const ListedModel& model);

} // namespace pugmark
