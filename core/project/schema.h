#pragma once

#include <cstdint>

namespace pugmark {

class Database;

/// "PugM", in the SQLite header.
inline constexpr std::uint32_t kProjectApplicationId = 0x5075674D;

/// Takes an empty or older file to the present version. Call it inside a transaction.
void migrateSchema(Database& database);

/// Whether the file is of the present version rather than an older one. Throws Error if it is newer or no project.
bool hasPresentSchema(Database& database);

} // namespace pugmark
