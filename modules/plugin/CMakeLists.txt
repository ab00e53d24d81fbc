andana_library(plugin PUBLIC andana_experiment)
