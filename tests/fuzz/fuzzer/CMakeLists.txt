add_executable(fuzzer main.cpp)
target_link_libraries(fuzzer PRIVATE tests_fuzz_shared andana_scenario)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
