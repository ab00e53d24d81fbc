andana_library(trace PUBLIC andana_simulation)
