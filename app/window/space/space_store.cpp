#include "app/window/space/space_store.h"

#include "app/window/queue/background.h"
#include "core/base/atomic_file.h"
#include "core/base/error.h"
#include "core/ethogram/json_document.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace pugmark {
namespace {

constexpr std::size_t kMostSpaceSteps = 200;

QByteArray bytesIfAny(const QString& path) {
    return QFileInfo::exists(path) ? readFile(path, qint64{128} << 20) : QByteArray();
}

void replaceOwnFile(const QString& path, const QJsonObject& json, QByteArray& known) {
    if (const QByteArray present = bytesIfAny(path); !present.isEmpty() && present != known) {
        throw Error(path, Text::tr("another window or program has changed it, so this edit was not made. Open the "
                                   "folder again."));
    }
    const QByteArray bytes = QJsonDocument(json).toJson();
    writeFile(path, bytes);
    known = bytes;
}

} // namespace

StoredSpaceEdits StoredSpaceEdits::read(const QString& folder, const QString& results, const JobControl& control) {
    StoredSpaceEdits stored{folder, results};
    stored.setupBytes = bytesIfAny(stored.setupPath());
    stored.behaviorBytes = bytesIfAny(stored.behaviorPath());
    if (!stored.setupBytes.isEmpty()) {
        stored.edits = spaceEditsFromJson(readJsonObject(stored.setupPath(), control), folder, stored.setupPath());
    }
    if (!stored.behaviorBytes.isEmpty()) {
        stored.edits.behavior = readSpaceSettings(stored.behaviorPath(), control);
    }
    return stored;
}

void SpaceStore::reset(StoredSpaceEdits stored) {
    m_stored = std::move(stored);
    m_undo.clear();
    m_redo.clear();
    Q_EMIT historyChanged();
}

/// A step changes the behaviour's settings or the rest, never both, so it is one file that is replaced.
bool SpaceStore::write(const SpaceEdits& edits) {
    const QString failure = failureOf([&] {
        if (edits.behavior != m_stored.edits.behavior) {
            edits.behavior.check();
            replaceOwnFile(m_stored.behaviorPath(), spaceSettingsToJson(edits.behavior), m_stored.behaviorBytes);
        } else {
            replaceOwnFile(m_stored.setupPath(), spaceEditsToJson(edits, m_stored.folder), m_stored.setupBytes);
        }
    });
    if (!failure.isEmpty()) {
        Q_EMIT failed(failure);
    }
    return failure.isEmpty();
}

void SpaceStore::edit(const QString& text, const std::function<void(SpaceEdits&)>& alter, std::int64_t frame) {
    const SpaceEdits before = edits();
    SpaceEdits after = before;
    alter(after);
    std::erase_if(after.recordings, [](const auto& entry) { return entry.second == RecordingEdits(); });
    if (after == before || m_stored.results.isEmpty()) {
        return;
    }
    if (write(after)) {
        m_stored.edits = std::move(after);
        m_undo.push_back({text, before, frame});
        m_redo.clear();
        if (m_undo.size() > kMostSpaceSteps) {
            m_undo.pop_front();
        }
        Q_EMIT historyChanged();
    }
    Q_EMIT edited(before);
}

void SpaceStore::travel(std::deque<Step>& from, std::deque<Step>& to) {
    if (from.empty() || !write(from.back().edits)) {
        return;
    }
    Step step = std::move(from.back());
    from.pop_back();
    std::swap(step.edits, m_stored.edits);
    to.push_back(step);
    Q_EMIT historyChanged();
    Q_EMIT edited(step.edits);
    if (step.frame >= 0) {
        Q_EMIT revisited(step.frame);
    }
}

} // namespace pugmark
