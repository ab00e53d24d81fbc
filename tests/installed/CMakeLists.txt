andana_library(installed PUBLIC andana_plugins)
