andana_library(batch PUBLIC andana_plugin PRIVATE andana_parallel)
