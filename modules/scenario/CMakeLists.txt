andana_library(scenario PUBLIC andana_geometry nlohmann_json::nlohmann_json)
