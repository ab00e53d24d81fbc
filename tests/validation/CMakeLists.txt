andana_tests(LINKS andana_trace)
add_subdirectory(report)
