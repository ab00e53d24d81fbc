andana_library(support PUBLIC andana_scenario)
set_source_files_properties(files.cpp PROPERTIES COMPILE_DEFINITIONS
    "ANDANA_SOURCE_FOLDER=\"${PROJECT_SOURCE_DIR}\";ANDANA_BUILD_FOLDER=\"${PROJECT_BINARY_DIR}\"")
