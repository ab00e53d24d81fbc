andana_library(editor QT
    PUBLIC
        andana_plan
        andana_plugin
        Qt6::Quick
    PRIVATE
        andana_audio
        andana_exchange
        andana_experiment
        andana_recording
        andana_render
        Qt6::QuickControls2
        Qt6::Svg
)

set(folders controls docking inspector panels sheets shell theme timetable views)
list(TRANSFORM folders PREPEND ${PROJECT_SOURCE_DIR}/qml/)
andana_qml_module(andana_editor URI Andana FOLDERS ${folders})

find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
file(GLOB languages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_translation(compiled ${languages} OPTIONS -silent)
qt_add_resources(andana_editor translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled}
    OUTPUT_TARGETS resources)
andana_await_precompiled(${resources})
