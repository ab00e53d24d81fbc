find_package(TBB REQUIRED)

andana_library(parallel PRIVATE TBB::tbb)
