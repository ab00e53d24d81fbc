andana_library(session QT PUBLIC andana_plugin andana_recording Qt6::Quick)
