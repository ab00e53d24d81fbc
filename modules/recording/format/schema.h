#pragma once

#include <cstdint>

namespace andana::run_format {

constexpr int64_t version = 1;

/// "ANDR"
constexpr int64_t applicationId = 0x414E4452;

/// Salvage tells the rows of these tables apart by their number of columns, so no two may have the same.
constexpr const char* tables = R"(
    CREATE TABLE metadata (key TEXT PRIMARY KEY, value TEXT);
    CREATE TABLE notes (id INTEGER PRIMARY KEY, time REAL, text TEXT);
    CREATE TABLE tracking (id INTEGER PRIMARY KEY, start REAL, end REAL, data BLOB);
    CREATE TABLE frames (id INTEGER PRIMARY KEY, start REAL, end REAL, samples INTEGER, data BLOB);
    CREATE TABLE events (id INTEGER PRIMARY KEY, time REAL, mover INTEGER, event TEXT, element TEXT, detail TEXT);
)";

} // namespace andana::run_format
