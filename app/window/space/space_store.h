#pragma once

#include "app/window/session/page_history.h"
#include "app/window/space/space_edits.h"

#include <deque>

namespace pugmark {

/// The edits of one folder of cameras as they lie on the disk.
struct StoredSpaceEdits {
    QString folder;
    QString results;
    SpaceEdits edits;
    QByteArray setupBytes; ///< Of each file when it was last read or written; empty if there was none.
    QByteArray behaviorBytes;

    QString setupPath() const { return results + "/3d-setup.json"; }
    QString behaviorPath() const { return results + "/3d-behavior.json"; }

    /// Throws Error, so that a file that cannot be read is never written over.
    static StoredSpaceEdits read(const QString& folder, const QString& results, const JobControl& control);
};

/// Keeps a folder's edits, with undo. Each step is on the disk before it shows, and one that cannot be written, or
/// would replace what another window wrote, does not happen.
class SpaceStore : public PageHistory {
    Q_OBJECT
public:
    using PageHistory::PageHistory;

    /// Forgets the history, and emits no edited().
    void reset(StoredSpaceEdits stored);
    const StoredSpaceEdits& stored() const { return m_stored; }
    const SpaceEdits& edits() const { return m_stored.edits; }

    /// One step, unless it changes nothing. `text` names it in the menu. `frame` is where it shows, if anywhere.
    void edit(const QString& text, const std::function<void(SpaceEdits&)>& alter, std::int64_t frame = -1);

    QString undoText() const override { return m_undo.empty() ? QString() : m_undo.back().text; }
    QString redoText() const override { return m_redo.empty() ? QString() : m_redo.back().text; }
    void undo() override { travel(m_undo, m_redo); }
    void redo() override { travel(m_redo, m_undo); }

Q_SIGNALS:
    /// Also after a failure, so that controls show again what is stored.
    void edited(const pugmark::SpaceEdits& before);
    /// Undo or redo changed something in this frame.
    void revisited(qint64 frame);
    void failed(const QString& message);

private:
    struct Step {
        QString text;
        SpaceEdits edits;
        std::int64_t frame = -1;
    };

    bool write(const SpaceEdits& edits);
    void travel(std::deque<Step>& from, std::deque<Step>& to);

    StoredSpaceEdits m_stored;
    std::deque<Step> m_undo;
    std::deque<Step> m_redo;
};

} // namespace pugmark
