# Debian's Recast has no CMake or pkg-config file. This defines Recast::Recast, Recast::Detour and Recast::DetourCrowd.
include_guard(GLOBAL)

find_path(RECAST_HEADERS Recast.h PATH_SUFFIXES recastnavigation REQUIRED)
foreach(name Recast Detour DetourCrowd)
    find_library(RECAST_${name} ${name} REQUIRED)
    add_library(Recast::${name} UNKNOWN IMPORTED GLOBAL)
    set_target_properties(Recast::${name} PROPERTIES
        IMPORTED_LOCATION ${RECAST_${name}} INTERFACE_INCLUDE_DIRECTORIES ${RECAST_HEADERS})
endforeach()
