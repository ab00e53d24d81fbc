find_package(OpenGL REQUIRED)

# An OpenXR runtime for the Khronos loader to load in tests.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(test_runtime MODULE ${sources})
target_link_libraries(test_runtime PRIVATE OpenGL::GL)
andana_use_precompiled(test_runtime core)
target_compile_options(test_runtime PRIVATE $<$<CONFIG:Release>:-O1>)

file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/test/runtime.json CONTENT
    "{\"file_format_version\": \"1.0.0\", \"runtime\": {\"library_path\": \"$<TARGET_FILE:test_runtime>\"}}\n")
