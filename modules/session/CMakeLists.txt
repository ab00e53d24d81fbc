andana_studio_part(session URI Andana.Session QML ${PROJECT_SOURCE_DIR}/qml/session
    PUBLIC andana_recording andana_render
    PRIVATE andana_audio andana_xr)
