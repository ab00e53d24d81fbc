andana_library(sound PUBLIC andana_scenario)
