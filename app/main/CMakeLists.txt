add_executable(andana main.cpp)
target_link_libraries(andana PRIVATE andana_app)
add_dependencies(andana cast)

include(Install.cmake)
