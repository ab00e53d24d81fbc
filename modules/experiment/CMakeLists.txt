pkg_check_modules(Zip REQUIRED IMPORTED_TARGET GLOBAL libzip)

andana_library(experiment PUBLIC andana_simulation PRIVATE PkgConfig::Zip assimp)
