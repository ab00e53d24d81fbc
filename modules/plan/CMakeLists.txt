andana_library(plan QT
    PUBLIC
        andana_simulation
        Qt6::Gui
    PRIVATE
        Qt6::Svg
)

# Once a frame it copies whole pictures and stamps every person into them.
target_compile_options(andana_plan PRIVATE $<$<CONFIG:Release>:-O2>)

find_path(BOOTSTRAP_ICONS door-open.svg PATHS /usr/share/bootstrap-icons/svg REQUIRED)
set_source_files_properties(icons.cpp PROPERTIES COMPILE_DEFINITIONS "ANDANA_ICON_FOLDER=\"${BOOTSTRAP_ICONS}\"")
