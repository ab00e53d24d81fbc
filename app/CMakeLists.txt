find_package(CLI11 REQUIRED)

# Everything but main() is a library, so that tests can open the real studio.
andana_library(app QT
    PUBLIC
        andana_plugins
    PRIVATE
        andana_exchange
        andana_experiment
        andana_recording
        CLI11::CLI11
)

add_subdirectory(main)
