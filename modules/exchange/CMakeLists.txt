include(${PROJECT_SOURCE_DIR}/cmake/Recast.cmake)
pkg_check_modules(Dxflib REQUIRED IMPORTED_TARGET GLOBAL dxflib)
pkg_check_modules(Uchardet REQUIRED IMPORTED_TARGET GLOBAL uchardet)

andana_library(exchange
    PUBLIC
        andana_recording
    PRIVATE
        assimp
        PkgConfig::Dxflib
        PkgConfig::geos
        PkgConfig::Uchardet
        Recast::Recast
)
