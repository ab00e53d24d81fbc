pkg_check_modules(Uchardet REQUIRED IMPORTED_TARGET GLOBAL uchardet)

andana_library(exchange PUBLIC andana_recording PRIVATE PkgConfig::geos PkgConfig::Uchardet)
