andana_library(batch PUBLIC andana_plugin)
