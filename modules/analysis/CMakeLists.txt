find_package(TBB REQUIRED GLOBAL)

andana_library(analysis PUBLIC andana_experiment andana_recording PRIVATE andana_exchange TBB::tbb)
