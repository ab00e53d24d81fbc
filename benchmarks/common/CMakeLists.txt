andana_library(measuring PUBLIC andana_plugins)
