include(${PROJECT_SOURCE_DIR}/cmake/Recast.cmake)

andana_library(navigation PUBLIC andana_scenario PRIVATE Recast::Recast Recast::Detour)
