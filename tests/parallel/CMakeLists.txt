andana_tests(LINKS andana_parallel)
