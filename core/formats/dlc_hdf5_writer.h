#pragma once

#include "core/formats/dlc_layout.h"

#include <memory>

namespace pugmark {

/// Streams predictions into an HDF5 file as DeepLabCut writes it: a pandas table under the key `df_with_missing`.
/// It is used like DlcCsvWriter and stores the very numbers that the CSV file spells. Writers and readers may run on
/// several threads at once.
class DlcHdf5Writer {
public:
    DlcHdf5Writer(const QString& path, const QString& scorer, const Skeleton& skeleton, const QStringList& individuals,
                  const DlcWriterOptions& options = {});
    ~DlcHdf5Writer();
    DlcHdf5Writer(const DlcHdf5Writer&) = delete;
    DlcHdf5Writer& operator=(const DlcHdf5Writer&) = delete;

    void append(std::int64_t frame, const QString& rowName, std::span<const Pose> poses);
    void finish();

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace pugmark
