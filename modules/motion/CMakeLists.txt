pkg_check_modules(highway REQUIRED IMPORTED_TARGET GLOBAL libhwy)

andana_library(motion PUBLIC andana_navigation PRIVATE PkgConfig::highway andana_parallel)

# Highway compiles a kernel by including its file again for each instruction set.
set_source_files_properties(perception.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
