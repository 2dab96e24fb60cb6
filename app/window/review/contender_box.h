#pragma once

#include "app/window/review/comparison.h"

#include <QComboBox>

namespace pugmark {

struct Workbench;

/// Chooses among the installed models, the runs of the video on show, and a model or a pose file from the disk.
class ContenderBox : public QComboBox {
    Q_OBJECT
public:
    /// With `optional`, its first entry is for none.
    ContenderBox(Workbench& bench, const QString& objectName, bool optional);

    std::optional<Contender> contender() const;
    /// By name or path; one that is not installed is added to the list. Empty chooses the first entry.
    void chooseModel(const QString& model);
    /// Adds it to the list for as long as this video is on show.
    void choosePoses(const QString& path);

Q_SIGNALS:
    void changed();

private:
    std::vector<Contender> available() const;
    void list(const Contender& wanted);
    void onActivated(int index);

    Workbench& m_bench;
    bool m_optional;
    std::vector<Contender> m_fromDisk;
    std::vector<Contender> m_listed; ///< A nameless one stands for none.
    Contender m_chosen;
};

} // namespace pugmark
