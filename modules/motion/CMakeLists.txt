pkg_check_modules(highway REQUIRED IMPORTED_TARGET GLOBAL libhwy)
find_package(TBB REQUIRED GLOBAL)

andana_library(motion PUBLIC andana_navigation PRIVATE PkgConfig::highway TBB::tbb)
