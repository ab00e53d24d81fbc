add_executable(andana main.cpp)
target_link_libraries(andana PRIVATE andana_app)
