find_package(TBB REQUIRED GLOBAL)
include(${PROJECT_SOURCE_DIR}/cmake/Recast.cmake)

andana_library(navigation PUBLIC andana_scenario PRIVATE TBB::tbb Recast::Recast Recast::Detour)
