#pragma once

#include "core/formats/hdf5_column.h"

#include <optional>

namespace pugmark {

/// Where pandas keeps the parts of a data frame in an HDF5 group, in its `table` or its `fixed` layout. Names that it
/// stores as pickles are read as plain data. Needs an hdf5::Lock; throws hdf5::Failure, or an Error about `path`.
struct PandasFrame {
    PandasFrame(hid_t group, const QString& path);

    /// One level of the rows' index.
    struct IndexLevel {
        hdf5::Column column;
        std::optional<QStringList> names; ///< If there are any, the column holds indices into them.

        QStringList namesOf(hsize_t first, hsize_t count) const;
    };
    /// Columns of one type, stored side by side.
    struct Block {
        hdf5::Column values;
        std::vector<QStringList> columns;
    };

    std::vector<QStringList> columns; ///< For each, its name on each level.
    std::vector<IndexLevel> index;
    std::vector<Block> blocks;
    hsize_t rows = 0;
};

} // namespace pugmark
