find_package(meshoptimizer REQUIRED)
pkg_check_modules(Zstd REQUIRED IMPORTED_TARGET libzstd)

andana_library(characters
    PUBLIC
        andana_simulation
    PRIVATE
        assimp
        meshoptimizer::meshoptimizer
        PkgConfig::Zstd
        stb
)

add_subdirectory(baker)
