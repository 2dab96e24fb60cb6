#pragma once

#include <QByteArrayList>
#include <QDir>

#include <functional>

namespace pugmark::fuzz {

struct Target {
    QString name;
    QString file; ///< Where the input goes.
    QByteArrayList seeds;
    std::function<void(const QString& file)> parse; ///< May throw Error, and nothing else.
    bool hdf5 = false;                              ///< Changed through mutateHdf5().
};

/// Writes what the seeds and the inputs need into `folder`.
std::vector<Target> makeTargets(const QDir& folder);

} // namespace pugmark::fuzz
