pkg_check_modules(Sqlite REQUIRED IMPORTED_TARGET GLOBAL sqlite3)
pkg_check_modules(Zstd REQUIRED IMPORTED_TARGET GLOBAL libzstd)

andana_library(recording PUBLIC andana_simulation PRIVATE PkgConfig::Sqlite PkgConfig::Zstd)
