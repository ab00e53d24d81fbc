add_executable(crowd_benchmark main.cpp detour_crowd.cpp)
target_link_libraries(crowd_benchmark PRIVATE andana_simulation Recast::DetourCrowd Recast::Detour)
andana_use_precompiled(crowd_benchmark core)
